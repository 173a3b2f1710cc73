import { childrenOf, mapChildren, quoteName, type Expr, type Schema } from '@gemline/expr';
import { buildCall } from '@gemline/expr/internal';
import { z } from 'zod';
import { columnName, list, openObject } from '../../model/config-parts';
import { freeName } from '../../model/names';
import {
  columnOf,
  fieldOf,
  filter,
  literalOf,
  namesOf,
  project,
  rowNumberOver,
  withHelperColumn,
} from '../../plan/build-plan';
import type { Plan } from '../../plan/plan';
import { allOf, checkComparable } from '../rules/common-rules';
import { derive, requireUnique } from '../rules/derived';
import type { GemKind, Lowering } from '../rules/gem-kind';
import { broughtColumns, derivedJoin, keysConfig, onSide, passedColumns, resolveKeys } from './join-keys';

const config = openObject({
  keys: keysConfig,
  columns: list(columnName).describe('The columns to bring from the lookup table.'),
  onRepeat: z
    .enum(['stop', 'smallest', 'largest'])
    .default('stop')
    .describe('For a key that has several different rows.'),
});
type LookupConfig = z.infer<typeof config>;

/** The lookup table with one row for each key. */
function oneRowPerKey(lowering: Lowering, table: Plan, keys: Schema, values: Schema, { onRepeat }: LookupConfig): Plan {
  const hasKey = keys.map(({ name }) => `${quoteName(name)} IS NOT NULL`).join(' AND ');
  const keyed = filter(table, { expr: derive(lowering, hasKey, table) });
  if (onRepeat === 'stop') {
    const message = 'A key has several different rows in the lookup table. Remove them, or choose which one to take';
    return requireUnique(lowering, { kind: 'distinct', input: keyed, schema: keyed.schema }, keys, message);
  }
  const direction = onRepeat === 'smallest' ? 'asc' : 'desc';
  const order = values.map((field) => ({ expr: columnOf(field), direction, nulls: 'last' }) as const);
  return withHelperColumn(keyed, 'row_number', rowNumberOver(keys.map(columnOf), order), (plan, number) =>
    filter(plan, { expr: buildCall('=', [number, literalOf(1)], lowering.semantics) }),
  );
}

function withoutSide(expr: Expr): Expr {
  return expr.kind === 'column' ? { ...expr, side: undefined } : mapChildren(expr, withoutSide);
}

export const lookupGem: GemKind<LookupConfig> = {
  config,
  category: 'Combine and split',
  summary: 'Bring columns from a lookup table, and keep every row once',
  keywords: 'vlookup xlookup index match enrich dimension',
  describe: ({ columns }) => columns.join(', '),
  inputs: { min: 2, max: 2, labels: ['rows', 'lookup'] },

  lower(settings, lowering) {
    const [left, table] = lowering.inputs;
    const pairs = resolveKeys(settings.keys, lowering);
    const listed = allOf(
      settings.columns.map((name, index) => lowering.column(name, ['columns', index], table.schema)),
    );
    if (settings.keys.length === 0) return lowering.fail('required', 'Add the key to look up.', ['keys']);
    if (settings.columns.length === 0) return lowering.fail('required', 'Choose the columns to bring.', ['columns']);
    if (!pairs || !listed?.every(({ name, type }) => checkComparable(lowering, type, name, ['columns'])))
      return undefined;

    // A key is taken as it is compared, after any cast: '1' and '01' are one key beside a number.
    const compared = pairs.map(({ equality }) => childrenOf(equality));
    const values = [...new Set(listed)];
    const keyColumns = compared.map(([, key], index) => ({
      name: freeName(`key_${index + 1}`, namesOf(values)),
      expr: withoutSide(key.kind === 'cast' ? { ...key, mode: 'cast' } : key),
      path: ['keys', index, 'right'],
    }));
    const keys = keyColumns.map(fieldOf);
    const right = oneRowPerKey(lowering, project(table, [...keyColumns, ...values]), keys, values, settings);
    const columns = [...passedColumns(left.schema), ...broughtColumns(left.schema, values, '_lookup')];
    const expr = pairs
      .map((pair, index) => buildCall('=', [pair.left, onSide(columnOf(keys[index]), 'right')], lowering.semantics))
      .reduce((all, term) => buildCall('and', [all, term], lowering.semantics));
    return {
      ...derivedJoin(lowering, 'left', [left, right], 'true', columns),
      condition: { expr },
      keyCount: keys.length,
    };
  },
};
