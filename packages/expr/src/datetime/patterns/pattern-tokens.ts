import { UnsupportedError, ValueError } from '../../diagnostics/errors';
import { MONTH_NAMES, WEEKDAY_NAMES } from '../calendar';

export interface LetterToken {
  readonly kind: 'letter';
  readonly letter: string;
  readonly count: number;
}

export type PatternToken =
  | LetterToken
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'optional'; readonly tokens: readonly PatternToken[] };

type Purpose = 'parsing' | 'formatting';

/** How often each letter may repeat. Spark refuses Java's other letters and its narrow text forms. */
const MAX_COUNTS: Readonly<Record<string, number | undefined>> = {
  G: 4,
  y: 6,
  D: 3,
  M: 4,
  L: 4,
  d: 2,
  Q: 4,
  q: 4,
  E: 4,
  F: 1,
  a: 1,
  h: 2,
  K: 2,
  k: 2,
  H: 2,
  m: 2,
  s: 2,
  S: 9,
  V: 2,
  z: 4,
  O: 4,
  X: 5,
  x: 5,
  Z: 5,
};
const FORMATTING_ONLY = 'EFqQ';
const WEEK_BASED = 'YWwuec';
const UNDOCUMENTED = 'gv';
const MAX_NESTING = 50;
const PIECE = /([A-Za-z])\1*|'((?:[^']|'')*)'(?!')|./gs;

function letterFault({ letter, count }: LetterToken, purpose: Purpose): string | undefined {
  if (UNDOCUMENTED.includes(letter)) throw new UnsupportedError(`The preview lacks the pattern letter '${letter}'.`);
  if (WEEK_BASED.includes(letter)) return `Spark has no week-based letter '${letter}'. The year is 'yyyy'`;
  const maxCount = MAX_COUNTS[letter];
  if (maxCount === undefined) return `'${letter}' is not a pattern letter. Put plain text in single quotes`;
  if (purpose === 'parsing' && FORMATTING_ONLY.includes(letter)) return `'${letter}' can be written but not parsed`;
  const isGap = (letter === 'V' && count === 1) || (letter === 'O' && (count === 2 || count === 3));
  return count > maxCount || isGap ? `'${letter.repeat(count)}' has the wrong number of letters` : undefined;
}

/** Splits one of Spark's datetime patterns, and checks it as Spark does. */
export function patternTokens(pattern: string, purpose: Purpose): PatternToken[] {
  const refuse = (reason: string): never => {
    throw new ValueError('invalid-datetime-pattern', `The datetime pattern '${pattern}' is not valid: ${reason}.`);
  };
  const sections: PatternToken[][] = [[]];
  for (const [piece, letter, quoted] of pattern.matchAll(PIECE)) {
    const tokens = sections[sections.length - 1];
    if (letter !== undefined) {
      const token: LetterToken = { kind: 'letter', letter, count: piece.length };
      const fault = letterFault(token, purpose);
      tokens.push(fault ? refuse(fault) : token);
    } else if (quoted !== undefined) {
      tokens.push({ kind: 'text', text: quoted === '' ? "'" : quoted.replaceAll("''", "'") });
    } else if (piece === '[') {
      const optional: PatternToken[] = [];
      tokens.push({ kind: 'optional', tokens: optional });
      if (sections.push(optional) > MAX_NESTING) throw new UnsupportedError('The pattern is nested too deeply.');
    } else if (piece === ']') {
      if (sections.length === 1) refuse("a ']' has no '['");
      sections.pop();
    } else if (piece === "'") {
      // Spark splits a parsing pattern that has a fraction by itself, and lets the last quote stay open.
      if (purpose === 'parsing' && pattern.includes('S')) throw new UnsupportedError('The pattern has an open quote.');
      refuse('a quote is not closed');
    } else {
      tokens.push('{}#'.includes(piece) ? refuse(`'${piece}' is reserved`) : { kind: 'text', text: piece });
    }
  }
  return sections[0];
}

export function hasLetter(tokens: readonly PatternToken[], letters: string): boolean {
  return tokens.some((token) =>
    token.kind === 'optional'
      ? hasLetter(token.tokens, letters)
      : token.kind === 'letter' && letters.includes(token.letter),
  );
}

function shortened(names: readonly string[], count: number): readonly string[] {
  return count === 4 ? names : names.map((name) => name.slice(0, 3));
}

/** The English names of a field's values, smallest first. Undefined when the token is not written as a name. */
export function namesOf({ letter, count }: LetterToken): readonly string[] | undefined {
  switch (letter) {
    case 'G':
      return count === 4 ? ['Before Christ', 'Anno Domini'] : ['BC', 'AD'];
    case 'a':
      return ['AM', 'PM'];
    case 'E':
      return shortened(WEEKDAY_NAMES, count);
    case 'M':
    case 'L':
      return count < 3 ? undefined : shortened(MONTH_NAMES, count);
    case 'Q':
    case 'q':
      if (count < 3) return undefined;
      return count === 4 ? ['1st', '2nd', '3rd', '4th'].map((nth) => `${nth} quarter`) : ['Q1', 'Q2', 'Q3', 'Q4'];
    default:
      return undefined;
  }
}

/** The value of the first name: months and quarters count from 1, the rest from 0. */
export function firstNamedValue(letter: string): number {
  return 'MLQq'.includes(letter) ? 1 : 0;
}
