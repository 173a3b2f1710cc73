import {
  AnalysisError,
  containsKind,
  isOrderable,
  MAX_INT,
  parseType,
  typeName,
  type DataType,
  type Expr,
  type Field,
  type Schema,
  type Scope,
} from '@gemline/expr/internal';
import { isBlank, type ColumnDeclaration, type ConfigPath, type TargetExpression } from '../../model';
import type { NamedExpr } from '../../plan';
import type { Lowering } from './gem-kind';

/** The items, if none of them failed. Rules check every field first, so that the user sees all errors at once. */
export function allOf<Item>(items: readonly (Item | undefined)[]): readonly Item[] | undefined {
  return items.every((item): item is Item => item !== undefined) ? items : undefined;
}

export function rowScope(lowering: Lowering, where: string, schema: Schema = lowering.inputs[0].schema): Scope {
  return lowering.scope(schema, { kind: 'row', name: where });
}

/** Spark cannot sort or compare by a map. */
export function checkComparable(lowering: Lowering, type: DataType, what: string, path?: ConfigPath): boolean {
  if (isOrderable(type)) return true;
  lowering.fail(
    'type-mismatch',
    `Spark cannot sort or compare rows by ${what}, whose type is ${typeName(type)}.`,
    path,
  );
  return false;
}

/** Grouping and hashing take a map, from Spark 4 on. */
export function checkGroupable(lowering: Lowering, type: DataType, what: string, path?: ConfigPath): boolean {
  if (!containsKind(type, 'map') || containsKind(type, 'calendarInterval'))
    return checkComparable(lowering, type, what, path);
  if (lowering.semantics.sparkVersion !== '3.5') return true;
  const message = `Spark 3.5 cannot group rows by ${what}, whose type is ${typeName(type)}. Spark 4 can. For a map, use array_sort(map_entries(...)).`;
  lowering.fail('type-mismatch', message, path);
  return false;
}

export function resolveKey(lowering: Lowering, text: string, path: ConfigPath, scope: Scope): Expr | undefined {
  const expr = lowering.resolve(text, path, scope);
  return expr && checkComparable(lowering, expr.type, text.trim(), path) ? expr : undefined;
}

export function resolveColumns(
  lowering: Lowering,
  names: readonly string[],
  list: string,
): readonly Field[] | undefined {
  const fields = allOf(names.map((name, index) => lowering.column(name, [list, index], lowering.inputs[0].schema)));
  return fields && [...new Set(fields)];
}

/** A row without a target is named after the column that it reads, as in SQL. */
export function resolveTargets(
  lowering: Lowering,
  rows: readonly TargetExpression[],
  list: string,
  scope: Scope,
): readonly NamedExpr[] | undefined {
  return allOf(
    rows.map(({ target, expression }, index) => {
      const path = [list, index, 'expression'];
      const expr = lowering.resolve(expression, path, scope);
      if (!expr) return undefined;
      if (!isBlank(target)) return { name: target, expr, path };
      if (expr.kind === 'column') return { name: expr.name, expr, path };
      return lowering.fail('required', 'Give this column a name.', [list, index, 'target']);
    }),
  );
}

/** Reports each name that an earlier one has taken. Spark would allow it, and refuse every later use of the column. */
export function checkDistinctNames(
  lowering: Lowering,
  names: readonly string[],
  pathOf: (index: number) => ConfigPath | undefined,
): boolean {
  const seen = new Set<string>();
  names.forEach((name, index) => {
    if (seen.has(name.toLowerCase())) {
      lowering.fail(
        'duplicate-column',
        `Two columns are named ${name}. Rename one: Spark ignores case in names.`,
        pathOf(index),
      );
    }
    seen.add(name.toLowerCase());
  });
  return seen.size === names.length;
}

export function resolveType(lowering: Lowering, text: string, path: ConfigPath): DataType | undefined {
  try {
    return parseType(text);
  } catch (error) {
    if (error instanceof AnalysisError) return lowering.fail(error.code, error.message, path);
    throw error;
  }
}

/** The schema that a list of names and types declares. */
export function resolveSchema(
  lowering: Lowering,
  columns: readonly ColumnDeclaration[],
  list: string,
): Schema | undefined {
  if (columns.length === 0) return lowering.fail('required', 'Add at least one column.', [list]);
  const schema = allOf(
    columns.map(({ name, type: text }, index) => {
      const type = resolveType(lowering, text, [list, index, 'type']);
      if (isBlank(name)) return lowering.fail('required', 'Give this column a name.', [list, index, 'name']);
      return type && { name, type };
    }),
  );
  const names = columns.map(({ name }) => name);
  return schema && checkDistinctNames(lowering, names, (index) => [list, index, 'name']) ? schema : undefined;
}

/** Spark takes row and partition counts as 32-bit integers. */
export function checkCount(lowering: Lowering, count: number, least: number): boolean {
  if (Number.isInteger(count) && count >= least && count <= MAX_INT) return true;
  lowering.fail('out-of-range', `The count must be a whole number from ${least} to ${MAX_INT}.`, ['count']);
  return false;
}
