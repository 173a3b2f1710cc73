import { remember, ValueError } from '@gemline/expr';
import type { JavaRegex } from './java-regex';

const PIECE = /([^\\$]+)|\\(.)|\$(\d+)|\$\{([a-zA-Z\d]+)\}|[\\$]/gs;

const piecesOf = remember((replacement) => [...replacement.matchAll(PIECE)]);

/** A group's number takes as many digits as still name a group. */
function numberedGroup(regex: JavaRegex, match: RegExpExecArray, digits: string): string {
  let length = 1;
  while (length < digits.length && Number(digits.slice(0, length + 1)) <= regex.groups.count) length++;
  return regex.group(match, Number(digits.slice(0, length))) + digits.slice(length);
}

/** Fills in `$1` and `${name}`, and drops the backslash before any character. Joined, the pieces may be very long. */
export function replacementPieces(replacement: string, regex: JavaRegex, match: RegExpExecArray): string[] {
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
