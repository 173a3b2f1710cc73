const EXCERPT_LENGTH = 80;

/** Text from a file, short and on one line, for a message. */
export function excerpt(text: string, length: number = EXCERPT_LENGTH): string {
  const start = text
    .slice(0, length)
    .replace(/\r\n?|\n/g, '↵')
    .replace(/[^\P{Cc}\t]/gu, '·');
  return text.length > length ? `${start}…` : start;
}

export function quoted(text: string): string {
  return `"${excerpt(text)}"`;
}
