import { DOUBLE, formatValue } from '@gemline/expr';
import type { Json } from './parse-json';

export function isWholeNumber(text: string): boolean {
  return /^-?\d+$/.test(text);
}

function quote(text: string): string {
  return JSON.stringify(text).replace(/\\(?:u(\w{4})|.)/g, (escape, hex?: string) =>
    hex ? `\\u${hex.toUpperCase()}` : escape,
  );
}

function respellNumber(text: string): string {
  if (isWholeNumber(text)) return String(BigInt(text));
  const spelled = formatValue(Number(text), DOUBLE, 'UTC') as string;
  return Number.isFinite(Number(text)) ? spelled : quote(spelled);
}

/** A value as Spark's parser, Jackson, writes it out again: without spaces, and with every fraction as a double. */
export function respellJson(value: Json): string {
  if (typeof value === 'string') return quote(value);
  if (value === null || typeof value === 'boolean') return String(value);
  switch (value.kind) {
    case 'number':
      return respellNumber(value.text);
    case 'array':
      return `[${value.items.map(respellJson).join(',')}]`;
    case 'object':
      return `{${Array.from(value.entries, ([key, field]) => `${quote(key)}:${respellJson(field)}`).join(',')}}`;
  }
}
