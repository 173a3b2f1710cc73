/** `\%` and `\_` keep their backslash, for LIKE. Any other character after a backslash stands for itself. */
const ESCAPES: Readonly<Record<string, string>> = {
  0: '\0',
  b: '\b',
  n: '\n',
  r: '\r',
  t: '\t',
  Z: '\x1a',
  '%': '\\%',
  _: '\\_',
};

const LARGEST_CODE_POINT = 0x10ffff;
const LONE_SURROGATE = /\p{Surrogate}/gu;

function unescape(escape: string): string {
  if (escape.length === 1) return ESCAPES[escape] ?? escape;
  const codePoint = /^u/i.test(escape) ? parseInt(escape.slice(1), 16) : parseInt(escape, 8);
  return codePoint <= LARGEST_CODE_POINT ? String.fromCodePoint(codePoint) : '??';
}

/** The text of a string token. */
export function unquoteString(token: string): string {
  if (/^r/i.test(token)) return token.slice(2, -1);
  const [quote] = token;
  return token
    .slice(1, -1)
    .replace(/\\(u[\da-fA-F]{4}|U[\da-fA-F]{8}|[01][0-7]{2}|.)|''|""/gs, (written, escape?: string) => {
      if (escape !== undefined) return unescape(escape);
      return written[0] === quote ? quote : written;
    })
    .replace(LONE_SURROGATE, '?');
}

const SHORT_ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

function escapeCharacter(character: string): string {
  if (character >= ' ' && character <= '~') return `\\${character}`;
  return SHORT_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** A string as Spark SQL. Spark would take `${name}` for one of its settings, even between quotes. */
export function quoteString(text: string): string {
  return `'${text.replace(/['\\\p{Cc}\u2028\u2029]|(?<=\$)\{/gu, escapeCharacter)}'`;
}
