import { formatDouble } from '@gemline/expr';

/** Unlike what `JSON.parse` gives, it keeps every digit of an integer, the order of keys, and repeated keys. */
export type Json =
  | { readonly kind: 'string'; readonly value: string }
  | { readonly kind: 'word'; readonly text: string }
  | { readonly kind: 'array'; readonly elements: readonly Json[] }
  | { readonly kind: 'object'; readonly entries: readonly (readonly [string, Json])[] };

/** Jackson's own limit. */
const MAX_NESTING = 1000;
const BLANKS = /[ \t\r\n]*/y;
const STRING = /"[^"\\]*(?:\\.[^"\\]*)*"|'[^'\\]*(?:\\.[^'\\]*)*'/sy;
const WORD = /(?:true|false|null)(?!\w)|-?(?:0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?/y;
const ESCAPES = new Map(
  Object.entries({ b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', '"': '"', "'": "'", '/': '/', '\\': '\\' }),
);

class MalformedJson extends Error {}

function malformed(): never {
  throw new MalformedJson();
}

function unescape(quoted: string): string {
  return quoted
    .slice(1, -1)
    .replace(/\\(?:u([\da-fA-F]{4})|(.))/gs, (_escape, code: string | undefined, letter: string) =>
      code ? String.fromCharCode(parseInt(code, 16)) : (ESCAPES.get(letter) ?? malformed()),
    );
}

/** Spark reads a number with a fraction or an exponent as a double, and writes that. */
function wordText([text, fraction, exponent]: RegExpExecArray): string {
  if (!fraction && !exponent) return text === '-0' ? '0' : text;
  return Number.isFinite(Number(text)) ? formatDouble(Number(text)) : `"${Number(text)}"`;
}

class JsonReader {
  private position = 0;

  constructor(private readonly text: string) {}

  value(depth: number): Json {
    if (depth > MAX_NESTING) malformed();
    if (this.accept('[')) return { kind: 'array', elements: this.list(']', () => this.value(depth + 1)) };
    if (this.accept('{')) return { kind: 'object', entries: this.list('}', () => this.entry(depth + 1)) };
    const quoted = this.match(STRING);
    if (quoted) return { kind: 'string', value: unescape(quoted[0]) };
    const word = this.match(WORD) ?? malformed();
    if (depth === 0 && /\d$/.test(word[0]) && this.match(/\S/y)) malformed();
    return { kind: 'word', text: wordText(word) };
  }

  private entry(depth: number): [string, Json] {
    this.match(BLANKS);
    const [key] = this.match(STRING) ?? malformed();
    return this.accept(':') ? [unescape(key), this.value(depth)] : malformed();
  }

  private list<Item>(end: string, readItem: () => Item): Item[] {
    const items: Item[] = [];
    if (this.accept(end)) return items;
    do items.push(readItem());
    while (this.accept(','));
    return this.accept(end) ? items : malformed();
  }

  private accept(symbol: string): boolean {
    this.match(BLANKS);
    if (this.text[this.position] !== symbol) return false;
    this.position++;
    return true;
  }

  private match(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.position;
    const match = token.exec(this.text);
    if (match) this.position = token.lastIndex;
    return match;
  }
}

/** The first value in the text, as Spark reads it: single quotes and raw control characters are allowed. */
export function readJson(text: string): Json | undefined {
  try {
    return new JsonReader(text).value(0);
  } catch (error) {
    if (error instanceof MalformedJson) return undefined;
    throw error;
  }
}

/** Jackson escapes with capital hexadecimal digits, and escapes both halves of a surrogate pair. */
function quote(text: string): string {
  return JSON.stringify(text).replace(/\\u[\da-f]{4}|\\.|[\ud800-\udfff]/g, (piece) => {
    if (piece.length === 2) return piece;
    return `\\u${(piece.length === 1 ? piece.charCodeAt(0).toString(16) : piece.slice(2)).toUpperCase()}`;
  });
}

export function writeJson(json: Json): string {
  switch (json.kind) {
    case 'string':
      return quote(json.value);
    case 'word':
      return json.text;
    case 'array':
      return `[${json.elements.map(writeJson).join()}]`;
    case 'object':
      return `{${json.entries.map(([key, value]) => `${quote(key)}:${writeJson(value)}`).join()}}`;
  }
}
