const LONGEST_STEM = 60;

/** A name that any disk takes and that needs no quoting, in a shell or in a header. */
export function downloadName(title: string, ending: string): string {
  const plain = title.replace(/[^\p{L}\p{M}\p{N}-]+/gu, '_').replace(/^[_-]+|_$/g, '');
  return `${[...plain].slice(0, LONGEST_STEM).join('') || 'untitled'}${ending}`;
}
