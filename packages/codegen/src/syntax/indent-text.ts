/**
 * Indents source text. `tokens` matches the language's comments and strings: a line that starts inside one of them is
 * part of a value, and stays as it is.
 */
export function indentText(text: string, margin: string, tokens: RegExp): string {
  const pattern = new RegExp(`${tokens.source}|\\n(?!\\n)`, 'g');
  const source = `\n${text
    .replace(/\r\n?/g, '\n')
    .replace(/^\s*\n/, '')
    .trimEnd()}`;
  return source.replace(pattern, (match) => (match === '\n' ? match + margin : match)).slice(1);
}
