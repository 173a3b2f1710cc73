import { INTERVAL_UNITS, intervalTypeOf } from '../datetime/intervals/interval-units';
import { didYouMean } from '../diagnostics/did-you-mean';
import { AnalysisError, type Span } from '../diagnostics/errors';
import {
  arrayType,
  CALENDAR_INTERVAL,
  decimalType,
  STRING,
  type DataType,
  type Field,
  type SimpleKind,
} from '../types/data-type';
import { MAX_PRECISION } from '../types/decimal-types';
import { parseString } from './parse-literal';
import { TokenStream } from './token-stream';

const SPELLINGS: Partial<Record<SimpleKind, readonly string[]>> = {
  void: [],
  boolean: [],
  tinyint: ['byte'],
  smallint: ['short'],
  int: ['integer'],
  bigint: ['long'],
  float: ['real'],
  double: [],
  string: [],
  binary: [],
  date: [],
  timestamp: ['timestamp_ltz'],
  timestamp_ntz: [],
};

const SIMPLE_KINDS = new Map(
  Object.entries(SPELLINGS).flatMap(([kind, others]) => [kind, ...others].map((name) => [name, kind as SimpleKind])),
);

const DEFAULT_PRECISION = 10;

function invalidType(message: string, span: Span): AnalysisError {
  return new AnalysisError('invalid-type', message, span);
}

function parseSizes(tokens: TokenStream): number[] {
  if (!tokens.accept('(')) return [];
  const sizes = tokens.list(() => {
    if (!/^\d+$/.test(tokens.peek().text)) throw tokens.unexpected('a whole number');
    return Number(tokens.next().text);
  });
  tokens.expect(')');
  return sizes;
}

function parseDecimal(tokens: TokenStream, first: Span): DataType {
  const [precision = DEFAULT_PRECISION, scale = 0, ...extra] = parseSizes(tokens);
  if (precision <= MAX_PRECISION && scale <= precision && extra.length === 0) return decimalType(precision, scale);
  const message = `A decimal has up to ${MAX_PRECISION} digits, and no more of them after the point than in all.`;
  throw invalidType(message, tokens.spanFrom(first));
}

function parseIntervalType(tokens: TokenStream, first: Span): DataType {
  const start = tokens.acceptOneOf(INTERVAL_UNITS);
  if (!start) return CALENDAR_INTERVAL;
  const end = tokens.accept('to') ? tokens.expectOneOf(INTERVAL_UNITS) : undefined;
  const type = intervalTypeOf([start, end ?? start]);
  if (type?.start === start && start !== end) return type;
  throw invalidType(`There is no interval from ${start} to ${end}.`, tokens.spanFrom(first));
}

function parseField(tokens: TokenStream): Field {
  const name = tokens.expectName('a field name');
  tokens.accept(':');
  const type = parseDataType(tokens);
  // Neither changes a value, and our types keep neither.
  tokens.accept('not', 'null');
  if (tokens.accept('comment')) parseString(tokens);
  return { name, type };
}

function parseNested(tokens: TokenStream, name: 'array' | 'map' | 'struct'): DataType {
  if (name === 'struct' && tokens.accept('<>')) return { kind: 'struct', fields: [] };
  tokens.expect('<');
  let type: DataType;
  if (name === 'struct')
    type = { kind: 'struct', fields: tokens.keyword().startsWith('>') ? [] : tokens.list(parseField) };
  else if (name === 'array') type = arrayType(parseDataType(tokens));
  else {
    const key = parseDataType(tokens);
    tokens.expect(',');
    type = { kind: 'map', key, value: parseDataType(tokens) };
  }
  tokens.expectClosingAngle();
  return type;
}

export function parseDataType(tokens: TokenStream): DataType {
  const first = tokens.peek();
  const name = tokens.expectName('a type').toLowerCase();
  if (name === 'timestamp' && tokens.accept('without', 'time', 'zone')) return { kind: 'timestamp_ntz' };
  if (name === 'timestamp' && tokens.accept('with', 'local', 'time', 'zone')) return { kind: 'timestamp' };
  const kind = SIMPLE_KINDS.get(name);
  if (kind) return { kind };
  if (name === 'array' || name === 'map' || name === 'struct') return tokens.nested(() => parseNested(tokens, name));
  if (name === 'interval') return parseIntervalType(tokens, first);
  if (['decimal', 'dec', 'numeric'].includes(name)) return parseDecimal(tokens, first);
  if (['varchar', 'char', 'character'].includes(name)) {
    if (parseSizes(tokens).length === 1) return STRING;
    throw invalidType(`${name} needs a length. Or use string.`, tokens.spanFrom(first));
  }
  const hint = didYouMean(name, [...SIMPLE_KINDS.keys(), 'decimal']) || ' Try string, int, double or date.';
  throw invalidType(`Gemline knows no type ${name}.${hint}`, tokens.spanFrom(first));
}

/** A type as Spark spells it. Throws `AnalysisError`. */
export function parseType(text: string): DataType {
  const tokens = new TokenStream(text);
  const type = parseDataType(tokens);
  if (tokens.peek().kind !== 'end') throw tokens.unexpected('the end of the type');
  return type;
}
