const SURROGATE = /[\ud800-\udfff]/;

/** A text's characters. Most texts have one UTF-16 unit for each, and so can stand for themselves. */
export function charactersOf(text: string): string | string[] {
  return SURROGATE.test(text) ? Array.from(text) : text;
}

export function characterCount(text: string): number {
  return charactersOf(text).length;
}

/** As `slice`, counting code points. */
export function sliceCharacters(text: string, start: number, end?: number): string {
  const slice = charactersOf(text).slice(start, end);
  return typeof slice === 'string' ? slice : slice.join('');
}

/** One character for each byte, so that the functions on text serve binary too. */
export function bytesAsText(bytes: Uint8Array): string {
  let text = '';
  for (const byte of bytes) text += String.fromCharCode(byte);
  return text;
}

export function textAsBytes(text: string): Uint8Array {
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}
