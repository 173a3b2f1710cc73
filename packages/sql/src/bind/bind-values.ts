import {
  BIGINT,
  canCast,
  caster,
  castTo,
  formatValue,
  INT,
  isIntegral,
  STRING,
  typeName,
  ValueError,
  widerTypeWithoutStrings,
  type CallAst,
  type Expr,
  type LiteralExpr,
  type Semantics,
} from '@gemline/expr/internal';
import { computed, literal, newColumn, standingAlone, test, type Column, type Computed } from '../relations/columns';
import { extended, type Cell, type Query } from '../relations/relation';
import { invalidQuery } from '../syntax/problems';
import type { RelationAstOf } from '../syntax/query-ast';
import { bindConstant, bindRowless, valueOf } from './constants';
import type { Environment } from './environment';

/** Undefined for a value that no cell of a Table gives exactly. */
export function cellOf({ type, value }: LiteralExpr, semantics: Semantics): Cell | undefined {
  if (type.kind === 'unknown' || type.kind === 'calendarInterval') return undefined;
  if (value === null || typeof value === 'boolean') return value;
  if (typeof value === 'object' || !canCast(STRING, type)) return undefined;
  const text = formatValue(value, type, semantics.timeZone) as string;
  if (isIntegral(type) && Number.isSafeInteger(Number(text))) return Number(text);
  try {
    return Object.is(caster(STRING, type, semantics)(text), value) ? text : undefined;
  } catch (error) {
    if (error instanceof ValueError) return undefined;
    throw error;
  }
}

/** A column that cells cannot hold is computed from the row's number. */
export function bindValues({ rows: written, span }: RelationAstOf<'values'>, environment: Environment): Query {
  const { semantics } = environment.catalog;
  const asts = written.map((row) => (row.kind === 'call' && row.name === 'struct' ? row.args : [row]));
  const odd = asts.findIndex(({ length }) => length !== asts[0].length);
  if (odd >= 0) throw invalidQuery(`Each row needs ${asts[0].length} values, as the first has.`, written[odd].span);
  const rows = asts.map((row) =>
    row.map((ast) => bindRowless(ast.kind === 'alias' ? ast.operand : ast, 'VALUES', environment)),
  );

  const number = newColumn('row_number', INT);
  const stored = new Map<Column, Cell[]>();
  const outputs: Computed[] = [];
  const columns = asts[0].map((_, position) => {
    const types = rows.map((row) => row[position].type);
    const type = widerTypeWithoutStrings(types);
    if (!type) throw invalidQuery(`No type holds all of ${[...new Set(types.map(typeName))].join(', ')}.`, span);
    const values = rows.map((row) => standingAlone(castTo(row[position], type)));
    const cells = values
      .map((value) => valueOf(value, environment))
      .map((constant) => constant && cellOf(constant, semantics));
    const label = `col${position + 1}`;
    if (cells.every((cell) => cell !== undefined)) {
      const column = newColumn(label, type);
      stored.set(column, cells);
      return column;
    }
    const branches = values.map((then, row) => ({ when: test('=', number, literal(INT, row + 1)), then }));
    const expr: Expr = values.length === 1 ? values[0] : { kind: 'case', branches, type };
    outputs.push(computed(label, expr));
    return outputs[outputs.length - 1].column;
  });
  if (outputs.length > 0)
    stored.set(
      number,
      rows.map((_, row) => row + 1),
    );
  const cells = rows.map((_, row) => [...stored.values()].map((column) => column[row]));
  return { relation: extended({ kind: 'values', columns: [...stored.keys()], rows: cells, span }, outputs), columns };
}

/** `range(end)` or `range(start, end[, step[, partitions]])`, which leaves out its end. */
export function bindRange({ args, span }: CallAst, environment: Environment): Query {
  if (args.length < 1 || args.length > 4) throw invalidQuery('range takes from 1 to 4 arguments.', span);
  const numbers = args.map((ast) => {
    const { type, value } = bindConstant(ast, 'range', environment);
    if (!isIntegral(type) || value === null) throw invalidQuery('range takes whole numbers.', ast.span);
    return BigInt(value as number | bigint);
  });
  const [start, end, step = 1n] = numbers.length === 1 ? [0n, ...numbers] : numbers;
  if (step === 0n) throw invalidQuery('The step of range cannot be 0.', span);
  const column = newColumn('id', BIGINT);
  const isEmpty = step > 0n ? start >= end : start <= end;
  const stop = step > 0n ? end - 1n : end + 1n;
  return {
    relation: isEmpty
      ? { kind: 'values', columns: [column], rows: [] }
      : { kind: 'sequence', column, start, stop, step },
    columns: [column],
  };
}
