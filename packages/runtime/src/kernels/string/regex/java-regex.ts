import { remember, UnsupportedError, ValueError } from '@gemline/expr';
import { RegexGroups } from './regex-groups';
import { RegexTranslator } from './translate-regex';

const MAX_PATTERN_LENGTH = 10_000;

/** Matches as `java.util.regex` does. */
export class JavaRegex {
  readonly groups: RegexGroups;
  private readonly regex: RegExp;

  constructor(readonly pattern: string) {
    if (pattern.length > MAX_PATTERN_LENGTH) {
      const limit = MAX_PATTERN_LENGTH.toLocaleString('en-US');
      throw new UnsupportedError(
        `This regular expression has more than ${limit} characters, which is the preview's limit.`,
      );
    }
    const translator = new RegexTranslator(pattern);
    this.regex = new RegExp(translator.translate(), 'gu');
    this.groups = translator.groups;
  }

  find(text: string, from = 0): RegExpExecArray | null {
    this.regex.lastIndex = from;
    try {
      return this.regex.exec(text);
    } catch {
      throw new UnsupportedError(`Matching '${this.pattern}' needs more memory than the preview has.`);
    }
  }

  findAll(text: string): RegExpExecArray[] {
    const matches: RegExpExecArray[] = [];
    for (let match = this.find(text); match;) {
      matches.push(match);
      const isEmpty = match[0] === '';
      if (isEmpty && (text.codePointAt(match.index) ?? 0) > 0xffff) {
        throw new UnsupportedError('After an empty match Java steps into the middle of an emoji or a rare character.');
      }
      match = this.find(text, match.index + (isEmpty ? 1 : match[0].length));
    }
    return matches;
  }

  /** Empty for a group that took no part in the match. */
  group(match: RegExpExecArray, group: number): string {
    if (group === 0) return match[0];
    if (group < 0 || group > this.groups.count) {
      const range = `from 0, the whole match, to ${this.groups.count}`;
      throw new ValueError('invalid-regex-group', `'${this.pattern}' has no group ${group}. Its groups go ${range}.`);
    }
    if (this.groups.undetermined.has(group)) {
      throw new UnsupportedError(`The preview cannot tell what Java captures in group ${group} of '${this.pattern}'.`);
    }
    return match.groups?.[RegexGroups.nameOf(group)] ?? '';
  }
}

export const javaRegex: (pattern: string) => JavaRegex = remember((pattern) => new JavaRegex(pattern));
