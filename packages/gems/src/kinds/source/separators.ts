const SEPARATORS = new Map([
  ['tsv', '\t'],
  ['tab', '\t'],
  ['psv', '|'],
]);

/** The separator that a format's name or a file's extension stands for, where that is no comma. */
export function separatorNamed(name: string): string | undefined {
  return SEPARATORS.get(name.trim().toLowerCase());
}
