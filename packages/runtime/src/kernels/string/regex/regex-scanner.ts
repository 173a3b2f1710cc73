import { UnsupportedError, ValueError } from '@gemline/expr';

/** Reads a Java regex, and holds the flags that are in force. */
export class RegexScanner {
  /** Of `idmsux`. */
  flags = '';
  private position = 0;
  private readonly source: string;

  constructor(private readonly pattern: string) {
    // Like Java, turn \Q...\E into plain escapes first.
    this.source = pattern.replace(/\\Q(.*?)(?:\\E|$)|\\./gs, (whole, quoted?: string) =>
      quoted === undefined
        ? whole
        : Array.from(quoted, (character) => `\\x{${codeOf(character).toString(16)}}`).join(''),
    );
  }

  has(flag: string): boolean {
    return this.flags.includes(flag);
  }

  /** The next character, after any blanks and comments that the `x` flag allows. Empty at the end. */
  peek(): string {
    if (this.has('x')) this.match(/(?:[ \t-\r]|#[^\n\r\u0085\u2028\u2029]*)+/y);
    const [character = ''] = this.source.slice(this.position, this.position + 2);
    return character;
  }

  next(): string {
    const character = this.peek();
    this.position += character.length;
    return character;
  }

  accept(text: string): boolean {
    this.peek();
    if (!this.source.startsWith(text, this.position)) return false;
    this.position += text.length;
    return true;
  }

  /** Consumes what a sticky regex matches right here. */
  match(expected: RegExp): RegExpExecArray | null {
    expected.lastIndex = this.position;
    const match = expected.exec(this.source);
    if (match) this.position = expected.lastIndex;
    return match;
  }

  /** Java refuses the pattern. */
  invalid(reason: string): never {
    throw new ValueError('invalid-regex', `The regular expression '${this.pattern}' is not valid: ${reason}.`);
  }

  /** JavaScript cannot be made to match as Java does. */
  unsupported(feature: string): never {
    throw new UnsupportedError(`The preview cannot match ${feature} as Java does, in '${this.pattern}'.`);
  }
}

export function codeOf(character: string): number {
  return character.codePointAt(0) as number;
}
