import { codeOf, type RegexScanner } from './regex-scanner';

// A set is the source of a JavaScript regex that matches exactly one character.

const POSIX_SETS = new Map(
  Object.entries({
    Lower: '[a-z]',
    Upper: '[A-Z]',
    ASCII: '[\\0-\\x7f]',
    Alpha: '[a-zA-Z]',
    Digit: '[0-9]',
    Alnum: '[a-zA-Z0-9]',
    Punct: '[!-/:-@[-`{-~]',
    Graph: '[!-~]',
    Print: '[ -~]',
    Blank: '[ \\t]',
    Cntrl: '[\\0-\\x1f\\x7f]',
    XDigit: '[0-9a-fA-F]',
    Space: '[ \\t-\\r]',
  }),
);

export const ESCAPED_SETS: ReadonlyMap<string, string> = new Map([
  ['d', '[0-9]'],
  ['w', '[a-zA-Z0-9_]'],
  ['s', '[ \\t-\\r]'],
  ['h', '[ \\t\\xa0\\u1680\\u180e\\u2000-\\u200a\\u202f\\u205f\\u3000]'],
  ['v', '[\\n-\\r\\x85\\u2028\\u2029]'],
]);

function isBracketed(set: string): boolean {
  return set.startsWith('[') && !set.startsWith('[^');
}

export function complement(set: string): string {
  return isBracketed(set) ? `[^${set.slice(1)}` : `(?:(?!${set})[^])`;
}

/** A character must have only one way to match, or a repeated set backtracks without end. */
export function union(sets: readonly string[]): string {
  if (sets.every(isBracketed)) return `[${sets.map((set) => set.slice(1, -1)).join('')}]`;
  return `(?:(?=${sets.join('|')})[^])`;
}

export function intersection(left: string, right: string): string {
  return `(?:(?=${left})${right})`;
}

function codeSource(code: number): string {
  return `\\u{${code.toString(16)}}`;
}

export function literalSource(character: string): string {
  return codeSource(codeOf(character));
}

/** The part of a range that is ASCII letters of one case, in the other case. */
function otherCase(first: number, last: number, letters: string): string {
  const [from, to] = [Math.max(first, codeOf(letters[0])), Math.min(last, codeOf(letters[1]))];
  return from > to ? '' : `${codeSource(from ^ 32)}-${codeSource(to ^ 32)}`;
}

/** Java's `i` flag folds ASCII alone, and JavaScript's folds Unicode, so both cases are written out. */
export function rangeSet(scanner: RegexScanner, first: number, last = first): string {
  const range = first === last ? codeSource(first) : `${codeSource(first)}-${codeSource(last)}`;
  if (!scanner.has('i')) return `[${range}]`;
  if (scanner.has('u')) scanner.unsupported('the flags i and u together');
  return `[${range}${otherCase(first, last, 'az')}${otherCase(first, last, 'AZ')}]`;
}

function unicodeSet(property: string): string | undefined {
  try {
    return new RegExp(`[\\p{${property}}]`, 'u').source;
  } catch {
    return undefined;
  }
}

/** `\p{name}`: a POSIX class, a general category or a script. */
export function propertySet(scanner: RegexScanner, name: string): string {
  if (scanner.has('i') && /Lower|Upper|L[ult]$/.test(name)) scanner.unsupported(`\\p{${name}} with the flag i`);
  const category = /^(?:Is|gc=)?([CLMNPSZ][a-z]?)$/.exec(name)?.[1];
  const script = /^(?:Is|sc=|script=)(\w+)$/.exec(name)?.[1];
  const set =
    POSIX_SETS.get(name) ??
    (name === 'IsAlphabetic' ? unicodeSet('Alphabetic') : undefined) ??
    (category ? unicodeSet(`gc=${category}`) : script && unicodeSet(`sc=${script}`));
  return set || scanner.unsupported(`\\p{${name}}`);
}
