import { anyCharacter, boundary } from './boundaries';
import { readClass, readEscape } from './character-class';
import { ESCAPED_SETS, rangeSet } from './character-sets';
import { assertion, choiceOf, oneCharacter, sequenceOf, type Fragment } from './fragment';
import { quantified } from './quantifier';
import { RegexGroups } from './regex-groups';
import { codeOf, RegexScanner } from './regex-scanner';

const MAX_NESTING = 100;

/** Rewrites a regex of Java 17 as one for JavaScript's `u` flag, or throws where the two could differ. */
export class RegexTranslator {
  readonly groups = new RegexGroups();
  private readonly scanner: RegexScanner;
  private depth = 0;

  constructor(pattern: string) {
    this.scanner = new RegexScanner(pattern);
  }

  translate(): string {
    const { source, certainGroups } = this.choice();
    this.groups.finding([...this.groups.lingering].filter((group) => !certainGroups.includes(group)));
    return this.scanner.peek() === '' ? source : this.scanner.invalid("a ')' has no '('");
  }

  private choice(): Fragment {
    const branches = [this.sequence()];
    while (this.scanner.accept('|')) branches.push(this.sequence());
    return choiceOf(branches);
  }

  private sequence(): Fragment {
    const { scanner, groups } = this;
    const matchedBefore = groups.matched;
    const parts: Fragment[] = [];
    while (!['', '|', ')'].includes(scanner.peek())) {
      const flags = scanner.match(/\(\?([a-zA-Z]*)(?:-([a-zA-Z]*))?\)/y);
      if (flags) this.setFlags(flags);
      else {
        const part = quantified(scanner, groups, this.atom());
        groups.matched = [...groups.matched, ...part.certainGroups];
        parts.push(part);
      }
    }
    groups.matched = matchedBefore;
    return sequenceOf(parts);
  }

  private setFlags([, on, off = '']: RegExpExecArray): void {
    const { scanner } = this;
    if (/[^idmsuxUc]/.test(on + off)) scanner.invalid(`'${on + off}' is not a set of flags`);
    if (/[Uc]/.test(on)) scanner.unsupported('the flags U and c');
    scanner.flags = [...new Set(scanner.flags + on)].filter((flag) => !off.includes(flag)).join('');
  }

  private atom(): Fragment {
    const { scanner } = this;
    // Java lets a count stand alone, and repeats nothing.
    if (scanner.peek() === '{') return assertion('');
    const character = scanner.next();
    if ('*+?'.includes(character)) scanner.invalid(`'${character}' has nothing to repeat`);
    if (character === '(') return this.group();
    if (character === '[') return oneCharacter(readClass(scanner));
    if (character === '.') return oneCharacter(anyCharacter(scanner));
    if (character === '^' || character === '$') return assertion(boundary(scanner, character));
    return character === '\\' ? this.escape() : oneCharacter(rangeSet(scanner, codeOf(character)));
  }

  private escape(): Fragment {
    const { scanner, groups } = this;
    const symbol = scanner.match(/[AzZbBGX]/y);
    if (symbol) return assertion(boundary(scanner, symbol[0]));
    if (scanner.match(/R(?![*+?{])/y)) return oneCharacter(`(?:\\r\\n|${ESCAPED_SETS.get('v')})`);
    if (scanner.match(/R/y)) scanner.unsupported('a repeated \\R');
    const named = scanner.match(/k<(\w+)>/y);
    if (named)
      return this.reference(groups.numbersByName.get(named[1]) ?? scanner.invalid(`no group is named ${named[1]}`));
    const numbered = scanner.match(groups.count < 10 ? /[1-9]/y : /[1-9]\d*/y);
    if (numbered) return this.reference(Number(numbered[0]));
    const escaped = readEscape(scanner);
    return oneCharacter(typeof escaped === 'string' ? escaped : rangeSet(scanner, escaped));
  }

  /** A reference to a group that did not match fails in Java, and matches nothing in JavaScript. */
  private reference(group: number): Fragment {
    const { scanner, groups } = this;
    if (!groups.matched.includes(group) || groups.undetermined.has(group) || scanner.has('i')) {
      scanner.unsupported('this back reference');
    }
    const canBeEmpty = groups.possiblyEmpty.has(group);
    return { ...oneCharacter(`\\k<${RegexGroups.nameOf(group)}>`), canBeEmpty, isBounded: false };
  }

  /** Up to the closing parenthesis, where flags that were set inside end. */
  private body(flags?: RegExpExecArray): Fragment {
    const { scanner } = this;
    const outerFlags = scanner.flags;
    if (flags) this.setFlags(flags);
    if (++this.depth > MAX_NESTING) scanner.unsupported(`groups nested more than ${MAX_NESTING} deep`);
    const body = this.choice();
    if (!scanner.accept(')')) scanner.invalid("a '(' is not closed");
    this.depth--;
    scanner.flags = outerFlags;
    return { ...body, source: `(?:${body.source})` };
  }

  private lookaround(kind: string): Fragment {
    const body = this.body();
    if (kind.startsWith('<') && !body.isBounded) this.scanner.unsupported('a lookbehind of unlimited length');
    if (kind === '=') this.groups.linger(body.groups);
    else this.groups.finding(body.groups);
    return { ...body, source: `(?${kind}${body.source})`, canBeEmpty: true };
  }

  private group(): Fragment {
    const { scanner, groups } = this;
    const flags = scanner.match(/\?([a-zA-Z]*)(?:-([a-zA-Z]*))?:/y);
    if (flags) return this.body(flags);
    const lookaround = scanner.match(/\?(<?[=!])/y);
    if (lookaround) return this.lookaround(lookaround[1]);
    if (scanner.match(/\?>/y)) return groups.atomic(this.body());
    const name = scanner.match(/\?<([a-zA-Z][a-zA-Z\d]*)>/y)?.[1];
    const group = ++groups.count;
    if (name && groups.numbersByName.has(name)) scanner.invalid(`two groups are named ${name}`);
    if (name) groups.numbersByName.set(name, group);
    return groups.capture(group, this.body());
  }
}
