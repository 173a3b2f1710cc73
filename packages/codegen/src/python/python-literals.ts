import type { DataType, Value } from '@gemline/expr';
import { atom, call, escapeText, floatingDigits, hexDigits, type Code } from '../syntax';

function numericEscape(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  if (code <= 0xff) return `\\x${hexDigits(code, 2)}`;
  return code <= 0xffff ? `\\u${hexDigits(code, 4)}` : `\\U${hexDigits(code, 8)}`;
}

/** Quoted as `ruff format` would: with double quotes, unless single ones save escapes. */
function quoted(text: string): string {
  const quote = text.split('"').length > text.split("'").length ? "'" : '"';
  const escaped = escapeText(text, numericEscape);
  const readsBetterRaw = /\\./.test(text) && !/["']|\\$/.test(text) && escaped === text.replaceAll('\\', '\\\\');
  return readsBetterRaw ? `r"${text}"` : quote + escaped.replaceAll(quote, `\\${quote}`) + quote;
}

export function pythonString(text: string): Code {
  return atom(quoted(text));
}

/** `parts` are strings already, or plain names whose values print as Spark would print them. */
export function pythonInterpolation(parts: readonly (string | Code)[]): Code {
  const pieces = parts.map((part) => {
    if (typeof part === 'string') return escapeText(part, numericEscape).replace(/[{}]/g, '$&$&');
    return part.kind === 'atom' ? `{${part.text}}` : undefined;
  });
  // Before Python 3.12, an f-string cannot hold its own quotes.
  if (pieces.every((piece) => piece !== undefined && !piece.includes('"'))) return atom(`f"${pieces.join('')}"`);
  return parts
    .map((part) =>
      typeof part === 'string' ? pythonString(part) : part.kind === 'atom' ? call(atom('str'), part) : part,
    )
    .reduce((left, right) => ({ kind: 'binary', operator: '+', left, right }));
}

export function pythonBoolean(value: boolean): Code {
  return atom(value ? 'True' : 'False');
}

function pythonFloat(value: number): Code {
  if (Number.isFinite(value)) return atom(floatingDigits(value));
  return call(atom('float'), pythonString(Number.isNaN(value) ? 'nan' : value > 0 ? 'inf' : '-inf'));
}

export function pythonConstant(value: Value, { kind }: DataType): Code | undefined {
  if (typeof value === 'string') return pythonString(value);
  if (typeof value === 'boolean') return pythonBoolean(value);
  if (typeof value === 'number')
    return kind === 'int' ? atom(value) : kind === 'double' ? pythonFloat(value) : undefined;
  // PySpark makes an int of every integer that fits in 32 bits.
  const isWide = typeof value === 'bigint' && kind === 'bigint' && BigInt.asIntN(32, value) !== value;
  return isWide ? atom(String(value)) : undefined;
}
