import { ValueError } from '@gemline/expr';
import type { JavaRegex } from './java-regex';

const SPECIAL = /\\(.)|\$(\d+)|\$\{([a-zA-Z\d]+)\}|[\\$]/gs;

/** A group's number takes as many digits as still name a group. */
function numberedGroup(regex: JavaRegex, match: RegExpExecArray, digits: string): string {
  let length = 1;
  while (length < digits.length && Number(digits.slice(0, length + 1)) <= regex.groups.count) length++;
  return regex.group(match, Number(digits.slice(0, length))) + digits.slice(length);
}

/** Fills in `$1` and `${name}`, and drops the backslash before any character. */
export function expandReplacement(replacement: string, regex: JavaRegex, match: RegExpExecArray): string {
  return replacement.replace(SPECIAL, (special, escaped?: string, digits?: string, name?: string) => {
    if (escaped !== undefined) return escaped;
    if (digits !== undefined) return numberedGroup(regex, match, digits);
    const group = name === undefined ? undefined : regex.groups.numbersByName.get(name);
    if (group !== undefined) return regex.group(match, group);
    throw new ValueError(
      'invalid-regex-group',
      `In the replacement '${replacement}', ${special} names no group. Put a backslash before a plain $ or backslash.`,
    );
  });
}
