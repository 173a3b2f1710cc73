import type { Code } from './code';
import type { Dialect } from './dialect';

const SHORT_ESCAPES: Readonly<Record<string, string>> = { '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Backslashes, and what a reader cannot see: controls, separators, direction marks, unassigned code points. */
const NEEDS_ESCAPE = /\\|(?! )[\p{C}\p{Z}]/gu;

/** Escapes all but quotes. `numeric` spells a character that has no short escape. */
export function escapeText(text: string, numeric: (character: string) => string): string {
  return text.replace(NEEDS_ESCAPE, (character) => SHORT_ESCAPES[character] ?? numeric(character));
}

export function hexDigits(code: number, length: number): string {
  return code.toString(16).padStart(length, '0');
}

/** The shortest digits that read back as `value`, in a form that both languages take for a floating-point number. */
export function floatingDigits(value: number): string {
  const digits = Object.is(value, -0) ? '-0' : String(value).replace('e+', 'e');
  return /[.e]/.test(digits) ? digits : `${digits}.0`;
}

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

/** Ruff joins literals again if they fit on a line, and the least indented one holds this much. */
const LONGEST_LINE = 78;

/** The pieces as one string: a single literal, or one on each line when that would be too long. */
export function longText(pieces: readonly string[], dialect: Dialect): Code {
  const whole = pieces.join('');
  if ([...whole].length <= LONGEST_LINE || pieces.length === 1) return dialect.string(whole);
  return { kind: 'joinedText', items: pieces.map((piece) => dialect.string(piece)) };
}

/** The pieces of a comma-separated list. */
export function listPieces(items: readonly string[]): string[] {
  return items.map((item, index) => (index < items.length - 1 ? `${item}, ` : item));
}
