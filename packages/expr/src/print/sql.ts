import type { Expr } from '../expr';
import { VALUE_OPERATORS } from '../syntax/precedence';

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
