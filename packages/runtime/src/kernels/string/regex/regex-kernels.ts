import { remember, UnsupportedError, ValueError } from '@gemline/expr';
import { characterCount } from '../../define/code-points';
import { plain, type Kernels } from '../../define/kernel';
import { growing } from '../../define/size-limits';
import { javaRegex, type JavaRegex } from './java-regex';

const PIECE = /([^\\$]+)|\\(.)|\$(\d+)|\$\{([a-zA-Z\d]+)\}|[\\$]/gs;

const piecesOf = remember((replacement) => [...replacement.matchAll(PIECE)]);

/** A group's number takes as many digits as still name a group. */
function numberedGroup(regex: JavaRegex, match: RegExpExecArray, digits: string): string {
  let length = 1;
  while (length < digits.length && Number(digits.slice(0, length + 1)) <= regex.groups.count) length++;
  return regex.group(match, Number(digits.slice(0, length))) + digits.slice(length);
}

/** Fills in `$1` and `${name}`, and drops the backslash before any character. Joined, the pieces may be very long. */
function replacementPieces(replacement: string, regex: JavaRegex, match: RegExpExecArray): string[] {
  return piecesOf(replacement).map(([written, plain, escaped, digits, name]) => {
    if (plain || escaped) return plain || escaped;
    if (digits) return numberedGroup(regex, match, digits);
    const group = regex.groups.numbersByName.get(name);
    if (group !== undefined) return regex.group(match, group);
    throw new ValueError(
      'invalid-regex-group',
      `In the replacement '${replacement}', ${written} names no group. Put a backslash before a plain $ or backslash.`,
    );
  });
}

function extract(text: string, pattern: string, group = 1): string {
  const regex = javaRegex(pattern);
  const match = regex.find(text);
  return match ? regex.group(match, group) : '';
}

function extractAll(text: string, pattern: string, group = 1): string[] {
  const regex = javaRegex(pattern);
  return regex.findAll(text).map((match) => regex.group(match, group));
}

/** Spark counts the position in UTF-16 units, and anchors `^` at it. */
const replace = growing('characters', (spend, text: string, pattern: string, replacement: string, position = 1) => {
  const regex = javaRegex(pattern);
  if (position > 1 && position > text.length) return text;
  const region = text.slice(position - 1);
  if (/^[\udc00-\udfff]/.test(region)) throw new UnsupportedError('The position is in the middle of a character.');
  let result = text.slice(0, position - 1);
  let copied = 0;
  for (const match of regex.findAll(region)) {
    result += region.slice(copied, match.index);
    for (const piece of replacementPieces(replacement, regex, match)) {
      spend(piece.length, result.length);
      result += piece;
    }
    copied = match.index + match[0].length;
  }
  return result + region.slice(copied);
});

function splitCharacters(text: string, limit: number): string[] {
  const characters = Array.from(text);
  if (limit <= 0 || limit >= characters.length) return text === '' ? [''] : characters;
  return [...characters.slice(0, limit - 1), characters.slice(limit - 1).join('')];
}

/** Empty parts at the end are kept. An empty match at the start makes no part. */
function split(text: string, pattern: string, limit = -1): string[] {
  if (pattern === '') return splitCharacters(text, limit);
  const parts: string[] = [];
  let start = 0;
  for (const { index, 0: separator } of javaRegex(pattern).findAll(text)) {
    if (parts.length === limit - 1) break;
    if (index > 0 || separator !== '') parts.push(text.slice(start, index));
    start = index + separator.length;
  }
  return [...parts, text.slice(start)];
}

export const REGEX_KERNELS: Kernels = {
  rlike: plain((text: string, pattern: string) => javaRegex(pattern).find(text) !== null),
  regexp_count: plain((text: string, pattern: string) => javaRegex(pattern).findAll(text).length),
  regexp_instr: plain((text: string, pattern: string) => {
    const match = javaRegex(pattern).find(text);
    return match ? characterCount(text.slice(0, match.index)) + 1 : 0;
  }),
  regexp_substr: plain((text: string, pattern: string) => extract(text, pattern, 0) || null),
  regexp_extract: plain(extract),
  regexp_extract_all: plain(extractAll),
  regexp_replace: replace,
  split: plain(split),
};
