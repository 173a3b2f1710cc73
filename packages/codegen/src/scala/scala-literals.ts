import { formatValue, type DataType, type Value } from '@gemline/expr';
import { atom, call, escapeText, floatingDigits, hexDigits, list, member, type Code } from '../syntax';

/** A class file holds a string constant of at most 65,535 bytes, and a character takes up to six. */
const LONGEST_CONSTANT = 10_000;

function escaped(text: string): string {
  return escapeText(text, (character) => character.replace(/[^]/g, (unit) => `\\u${hexDigits(unit.charCodeAt(0), 4)}`));
}

export function scalaInterpolation(parts: readonly (string | Code)[]): Code {
  if (parts.some((part) => typeof part !== 'string' && part.kind !== 'atom')) {
    return member(list(parts.map((part) => (typeof part === 'string' ? scalaString(part) : part))), 'mkString');
  }
  const pieces = parts.map((part) => {
    if (typeof part !== 'string') return part.kind === 'atom' ? `\${${part.text}}` : '';
    // Scala 2.12 has no escape for a quote in an interpolated string.
    return escaped(part).replace(/["$]/g, (mark) => (mark === '$' ? '$$' : `\${'"'}`));
  });
  return atom(`s"${pieces.join('')}"`);
}

export function scalaString(text: string): Code {
  const pieces = text.match(new RegExp(`[^]{1,${LONGEST_CONSTANT}}`, 'gu')) ?? [];
  if (pieces.length > 1) return member(list(pieces.map(scalaString)), 'mkString');
  // The compiler warns of a plain string that looks like a forgotten interpolation.
  if (/\$[{\p{L}_]/u.test(text)) return scalaInterpolation([text]);
  return atom(`"${escaped(text).replaceAll('"', '\\"')}"`);
}

export function scalaBoolean(value: boolean): Code {
  return atom(String(value));
}

function scalaFloating(value: number, type: DataType): Code {
  if (!Number.isFinite(value)) {
    const name = Number.isNaN(value) ? 'NaN' : value > 0 ? 'PositiveInfinity' : 'NegativeInfinity';
    return member(atom(type.kind === 'float' ? 'Float' : 'Double'), name);
  }
  return atom(type.kind === 'float' ? `${formatValue(value, type, 'UTC')}f` : floatingDigits(value));
}

export function scalaConstant(value: Value, type: DataType): Code | undefined {
  if (typeof value === 'string') return scalaString(value);
  if (typeof value === 'boolean') return scalaBoolean(value);
  if (typeof value === 'bigint') return type.kind === 'bigint' ? atom(`${value}L`) : undefined;
  if (typeof value !== 'number') return undefined;
  if (type.kind === 'float' || type.kind === 'double') return scalaFloating(value, type);
  return type.kind === 'int' ? atom(value) : undefined;
}

export function scalaEnvironmentVariable(name: string): Code {
  return call(member(atom('sys'), 'env'), scalaString(name));
}
