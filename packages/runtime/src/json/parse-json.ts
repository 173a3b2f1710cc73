/** Numbers, arrays and objects keep their text: it holds every digit, and a string column shows it as written. */
export type Json =
  | null
  | boolean
  | string
  | { readonly kind: 'number'; readonly text: string }
  | { readonly kind: 'array'; readonly text: string; readonly items: readonly Json[] }
  | JsonObject;

export interface JsonObject {
  readonly kind: 'object';
  readonly text: string;
  /** The last value of each key. */
  readonly fields: ReadonlyMap<string, Json>;
  /** The same, unless the dialect keeps a key that is repeated. */
  readonly entries: Iterable<readonly [string, Json]>;
}

/** Spark sets up its parser, Jackson, in one way for files and in another for `get_json_object`. */
export interface JsonDialect {
  readonly maxNesting: number;
  /** NaN and Infinity without quotes. */
  readonly allowsNonFinite?: boolean;
  /** A raw tab or line break inside a string. */
  readonly allowsControlCharacters?: boolean;
  readonly keepsRepeatedKeys?: boolean;
}

export class JsonError extends Error {
  constructor(
    message: string,
    readonly position: number,
  ) {
    super(message);
  }
}

const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?(?![\d.])/y;
const ANY_NUMBER = new RegExp(`${NUMBER.source}|NaN|[+-]?Infinity`, 'y');
const WORDS = new Map([true, false, null].map((value) => [String(value)[0], value]));
const ESCAPES = new Map(
  Object.entries({ b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', '/': '/', '\\': '\\', '"': '"', "'": "'" }),
);

/** JSON as Spark reads it, which allows single quotes. `JSON.parse` would round large numbers. */
export class JsonParser {
  position = 0;

  constructor(
    private readonly text: string,
    private readonly dialect: JsonDialect,
  ) {}

  /** Passes over white space, and gives the next character, or '' at the end. */
  peek(): string {
    for (; ; this.position++) {
      const letter = this.text.charAt(this.position);
      if (letter !== ' ' && letter !== '\n' && letter !== '\r' && letter !== '\t') return letter;
    }
  }

  fail(expected: string): never {
    const rest = this.text.slice(this.position, this.position + 3);
    const closesEarly = /^[}\]]/.test(rest) && this.text.slice(0, this.position).trimEnd().endsWith(',');
    const causes: [boolean, string][] = [
      [rest === '', 'ends too early'],
      [closesEarly, 'has a comma after the last item'],
      [/^(?:\/[/*]|#)/.test(rest), 'has a comment, which JSON does not allow'],
      [rest === '```', 'has a Markdown code fence'],
    ];
    const cause =
      causes.find(([applies]) => applies)?.[1] ?? `has ${JSON.stringify(rest[0])} where JSON needs ${expected}`;
    throw new JsonError(cause, this.position);
  }

  value(depth = 0): Json {
    const letter = this.peek();
    const start = this.position;
    const { maxNesting, allowsNonFinite, keepsRepeatedKeys } = this.dialect;
    if (depth > maxNesting) throw new JsonError(`is nested more than ${maxNesting} deep, which is the limit`, start);
    if (letter === '"' || letter === "'") return this.string();
    if (letter === '[') {
      const items: Json[] = [];
      this.list(']', () => items.push(this.value(depth + 1)));
      return { kind: 'array', text: this.text.slice(start, this.position), items };
    }
    if (letter === '{') {
      const fields = new Map<string, Json>();
      const entries: [string, Json][] | undefined = keepsRepeatedKeys ? [] : undefined;
      this.list('}', () => {
        const key = this.key();
        const value = this.value(depth + 1);
        fields.set(key, value);
        entries?.push([key, value]);
      });
      return { kind: 'object', text: this.text.slice(start, this.position), fields, entries: entries ?? fields };
    }
    const word = WORDS.get(letter);
    if (word !== undefined && this.text.startsWith(String(word), start)) {
      this.position += String(word).length;
      return word;
    }
    const number = allowsNonFinite ? ANY_NUMBER : NUMBER;
    number.lastIndex = start;
    if (!number.test(this.text)) this.fail('a value');
    this.position = number.lastIndex;
    return { kind: 'number', text: this.text.slice(start, this.position) };
  }

  private list(close: string, readItem: () => void): void {
    this.position++;
    for (let isFirst = true; this.peek() !== close; isFirst = false) {
      if (!isFirst) this.expect(',', `a comma or ${close}`);
      readItem();
    }
    this.position++;
  }

  private expect(letter: string, expected: string): void {
    if (this.peek() !== letter) this.fail(expected);
    this.position++;
  }

  private key(): string {
    if (this.peek() !== '"' && this.peek() !== "'") this.fail('a name in quotes');
    const key = this.string();
    this.expect(':', 'a colon');
    return key;
  }

  private string(): string {
    const { text } = this;
    const quote = text.charCodeAt(this.position);
    const lowestCode = this.dialect.allowsControlCharacters ? 0 : 0x20;
    let value = '';
    let start = ++this.position;
    for (; text.charCodeAt(this.position) !== quote; this.position++) {
      const code = text.charCodeAt(this.position);
      if (!(code >= lowestCode)) this.fail('a closing quote');
      if (code !== 0x5c) continue;
      value += text.slice(start, this.position++) + this.escaped();
      start = this.position + 1;
    }
    return value + text.slice(start, this.position++);
  }

  private escaped(): string {
    const [, hex] = /^u([0-9a-fA-F]{4})/.exec(this.text.slice(this.position, this.position + 5)) ?? [];
    if (!hex) return ESCAPES.get(this.text[this.position]) ?? this.fail('an escape such as \\n');
    this.position += hex.length;
    return String.fromCharCode(parseInt(hex, 16));
  }
}
