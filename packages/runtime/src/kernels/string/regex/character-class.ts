import { complement, ESCAPED_SETS, intersection, propertySet, rangeSet, union } from './character-sets';
import { codeOf, type RegexScanner } from './regex-scanner';

const CONTROL_CODES = new Map(Object.entries({ t: 9, n: 10, f: 12, r: 13, a: 7, e: 27 }));
const MAX_NESTING = 50;

function readCode(scanner: RegexScanner, letter: string, digits: RegExp, radix: number): number {
  const match = scanner.match(digits) ?? scanner.invalid(`\\${letter} lacks its digits`);
  const code = parseInt(match[0].replace(/[{}]/g, ''), radix);
  return code > 0x10ffff ? scanner.invalid('a character code is too large') : code;
}

function readUtf16(scanner: RegexScanner): number {
  const unit = readCode(scanner, 'u', /[\da-f]{4}/iy, 16);
  const low = unit >= 0xd800 && unit < 0xdc00 ? scanner.match(/\\u([dD][c-fC-F][\da-fA-F]{2})/y) : null;
  return low ? codeOf(String.fromCharCode(unit, parseInt(low[1], 16))) : unit;
}

function readSetEscape(scanner: RegexScanner, letter: string): string | undefined {
  if (letter !== 'p') return ESCAPED_SETS.get(letter);
  const match = scanner.match(/\{([^}]+)\}|([^{])/y) ?? scanner.invalid('\\p lacks its name');
  return propertySet(scanner, match[1] ?? match[2]);
}

/** After a backslash: one character's code, or a set. */
export function readEscape(scanner: RegexScanner): number | string {
  const [letter] = scanner.match(/./suy) ?? scanner.invalid('it ends with a backslash');
  if (!/[a-zA-Z\d]/.test(letter)) return codeOf(letter);
  if (letter === '0') return readCode(scanner, letter, /[0-3][0-7]{2}|[0-7]{1,2}/y, 8);
  if (letter === 'x') return readCode(scanner, letter, /[\da-f]{2}|\{[\da-f]+\}/iy, 16);
  if (letter === 'u') return readUtf16(scanner);
  if (letter === 'c') return codeOf((scanner.match(/./suy) ?? scanner.invalid('\\c lacks its letter'))[0]) ^ 64;
  if (letter === 'N') scanner.unsupported('\\N');
  const set = readSetEscape(scanner, letter.toLowerCase());
  if (set) return letter === letter.toLowerCase() ? set : complement(set);
  return CONTROL_CODES.get(letter) ?? scanner.invalid(`\\${letter} means nothing here`);
}

function readMember(scanner: RegexScanner): number | string {
  const character = scanner.next();
  if (character === '') scanner.invalid("a '[' is not closed");
  return character === '\\' ? readEscape(scanner) : codeOf(character);
}

function readRange(scanner: RegexScanner): string {
  const first = readMember(scanner);
  if (typeof first === 'string') return first;
  if (scanner.peek() !== '-' || !scanner.match(/-(?![[\]])/y)) return rangeSet(scanner, first);
  const last = readMember(scanner);
  return typeof last === 'string' || last < first
    ? scanner.invalid('a range is out of order')
    : rangeSet(scanner, first, last);
}

/** After a `[`. Java's classes nest, and intersect with `&&`. A `]` that comes first is plain. */
export function readClass(scanner: RegexScanner, depth = 0): string {
  if (depth > MAX_NESTING) scanner.unsupported(`classes nested more than ${MAX_NESTING} deep`);
  const isNegated = scanner.match(/\^/y) !== null;
  const operands: string[][] = [[]];
  do {
    if (scanner.accept('&&')) operands.push([]);
    else operands[operands.length - 1].push(scanner.accept('[') ? readClass(scanner, depth + 1) : readRange(scanner));
  } while (!scanner.accept(']'));
  if (operands.some((members) => members.length === 0)) scanner.unsupported('&& with an empty side');
  const set = operands.map(union).reduce(intersection);
  return isNegated ? complement(set) : set;
}
