import { VALUE_OPERATORS, valueOperatorLevel } from '../syntax/precedence';
import type { CallExpr, Expr, OpaqueExpr } from '../tree/expr';

/** How tightly text holds together. The levels of `VALUE_OPERATORS` count up from `value`. */
export const Binding = {
  or: 0,
  and: 1,
  not: 2,
  predicate: 3,
  value: 4,
  prefix: 4 + VALUE_OPERATORS.length,
  atom: 5 + VALUE_OPERATORS.length,
} as const;

export interface Sql {
  readonly text: string;
  readonly binding: number;
}

export type Print = (expr: Expr) => Sql;

export function atom(text: string): Sql {
  return { text, binding: Binding.atom };
}

/** The text for a place that needs at least this binding. */
export function within(needed: number, { text, binding }: Sql): string {
  return binding >= needed ? text : `(${text})`;
}

type Call = CallExpr | OpaqueExpr;

const PREFIXES = new Map([
  ['negative', '-'],
  ['positive', '+'],
  ['~', '~'],
]);

function infixBinding(name: string): number | undefined {
  if (name === 'and' || name === 'or') return Binding[name];
  const level = valueOperatorLevel(name);
  return level < 0 ? undefined : Binding.value + level;
}

function predicateSql({ name, args }: Call, print: Print, not: '' | 'NOT '): Sql | undefined {
  // A comparison needs no brackets here, but reads better with them.
  const operand = (position: number): string => within(Binding.value + 1, print(args[position]));
  const predicate = (test: string): Sql => ({ text: `${operand(0)} ${test}`, binding: Binding.predicate });
  if (name === 'between') return predicate(`${not}BETWEEN ${operand(1)} AND ${operand(2)}`);
  if (name === 'in') {
    const items = args.slice(1).map((item) => print(item).text);
    return predicate(`${not}IN (${items.join(', ')})`);
  }
  if (['like', 'ilike', 'rlike'].includes(name) && (args.length === 2 || args[2].kind === 'literal')) {
    return predicate(`${not}${name.toUpperCase()} ${operand(1)}${args.length > 2 ? ` ESCAPE ${operand(2)}` : ''}`);
  }
  if (not || (name !== 'isnull' && name !== 'isnotnull')) return undefined;
  return predicate(name === 'isnull' ? 'IS NULL' : 'IS NOT NULL');
}

function notSql(operand: Expr, print: Print): Sql {
  const negatedPredicate = operand.kind === 'call' ? predicateSql(operand, print, 'NOT ') : undefined;
  return negatedPredicate ?? { text: `NOT ${within(Binding.value + 1, print(operand))}`, binding: Binding.not };
}

function prefixSql(prefix: string, operand: Sql): Sql {
  // Without the brackets a minus would become part of a number, which can change its type.
  const text = /^\d/.test(operand.text) ? `(${operand.text})` : within(Binding.atom, operand);
  return { text: prefix + text, binding: Binding.prefix };
}

/** The parser makes a string of the bare word that some functions take first. */
function bareWord([first]: readonly Expr[]): string | undefined {
  const isWord = first?.kind === 'literal' && typeof first.value === 'string' && /^[a-z]\w*$/i.test(first.value);
  return isWord ? (first.value as string) : undefined;
}

function functionSql({ name, args }: Call, print: Print): string {
  const texts = args.map((argument) => print(argument));
  const word = bareWord(args);
  if (name === 'extract' && word) return `extract(${word} FROM ${within(Binding.value, texts[1])})`;
  if ((name === 'timestampadd' || name === 'timestampdiff') && word) {
    const values = texts.slice(1).map((sql) => within(Binding.value, sql));
    return `${name}(${word}, ${values.join(', ')})`;
  }
  return `${name}(${texts.map(({ text }) => text).join(', ')})`;
}

export function callSql(call: Call, print: Print): Sql {
  const { name, args } = call;
  const binding = infixBinding(name);
  if (binding !== undefined) {
    const [left, right] = [within(binding, print(args[0])), within(binding + 1, print(args[1]))];
    return { text: `${left} ${name.toUpperCase()} ${right}`, binding };
  }
  const prefix = PREFIXES.get(name);
  if (prefix) return prefixSql(prefix, print(args[0]));
  if (name === 'not') return notSql(args[0], print);
  // An index is a value in Spark's grammar, so a condition needs brackets there.
  if (name === '[]') return atom(`${within(Binding.atom, print(args[0]))}[${within(Binding.value, print(args[1]))}]`);
  return predicateSql(call, print, '') ?? atom(functionSql(call, print));
}
