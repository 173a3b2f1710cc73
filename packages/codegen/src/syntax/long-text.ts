import type { Code } from './code';
import type { Dialect } from './dialect';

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
