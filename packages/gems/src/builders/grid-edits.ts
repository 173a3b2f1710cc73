// What a column's or a cell's menu in the grid does to the pipeline.
import { quoteName, quoteString, sameName, typeSql, type Field, type Schema } from '@gemline/expr';
import type { Analysis } from '../analysis/analysis';
import { gemFinder, upstreamIds } from '../analysis/graph';
import { mapInputs } from '../edit/connections';
import { configureGem, gemIds } from '../edit/gems';
import { makeRoomFor, positionsAfter } from '../edit/placement';
import { readersOfColumn, renameColumnBelow } from '../edit/rename-column';
import { likelyOrderKeys } from '../kinds/advice/likely-keys';
import type { Step } from '../kinds/advice/replacement-chain';
import type { GemConfig, GemType } from '../kinds/registry';
import type { SchemaStep } from '../kinds/schema-transform';
import { RUNNING_BY_ROW } from '../kinds/window/spec/frames';
import type { OrderKey } from '../model/config-parts';
import { familyOf } from '../model/families';
import { freeName, snakeCase } from '../model/names';
import type { Gem, Pipeline } from '../model/pipeline';
import { namesOf } from '../plan/build-plan';
import { printCondition, readCondition, type Condition } from './conditions';
import { valueSql } from './operands';

export interface GridEdit {
  readonly pipeline: Pipeline;
  /** The gem that was added or changed. */
  readonly gem: string;
}

/** A new gem right below an output. Unless it is a side branch, the gems that read that output now read it. */
function addBelow(pipeline: Pipeline, ref: string, { type, config, name }: Step, isBranch = false): GridEdit {
  const above = gemFinder(pipeline)(ref) as Gem;
  const id = freeName(snakeCase(name) || 'step', gemIds(pipeline));
  const hasReaders = !isBranch && pipeline.gems.some(({ inputs }) => inputs.includes(ref));
  const room = makeRoomFor(pipeline, above, hasReaders ? 1 : 0);
  const moved = { ...pipeline, gems: [...room.gems] };
  const [position] = positionsAfter(moved, above, 1);
  const rerouted = isBranch ? moved : mapInputs(moved, (read) => (read === ref ? id : read));
  const added = { id, type, inputs: [ref], position, config } as Gem;
  return {
    pipeline: { ...rerouted, gems: rerouted.gems.toSpliced(pipeline.gems.indexOf(above) + 1, 0, added) },
    gem: id,
  };
}

/** Changes the gem whose rows are shown if it is of the same type, and else adds one. */
function extendOrAdd<Type extends GemType>(
  pipeline: Pipeline,
  ref: string,
  fresh: Step & { type: Type },
  extended: (config: GemConfig<Type>) => GemConfig<Type>,
): GridEdit {
  const gem = gemFinder(pipeline)(ref);
  if (!gem || gem.type !== fresh.type || gem.disabled) return addBelow(pipeline, ref, fresh);
  return { pipeline: configureGem(pipeline, gem.id, extended(gem.config as GemConfig<Type>)), gem: gem.id };
}

export function filterRows(pipeline: Pipeline, ref: string, column: string, rule: Condition): GridEdit {
  const both = (condition: string): string => {
    const read = readCondition(condition, () => undefined);
    const members =
      read?.needs === 'all' ? read.members : [{ kind: 'sql', sql: read ? condition : `${condition}\n` } as const];
    return printCondition({ kind: 'group', needs: 'all', members: [...members, rule] });
  };
  const fresh = { type: 'Filter', name: `filter ${column}`, config: { condition: printCondition(rule) } } as const;
  return extendOrAdd<'Filter'>(pipeline, ref, fresh, (config) => ({ ...config, condition: both(config.condition) }));
}

/** The test that keeps, or with `isKept` false drops, the rows that have this cell's value. */
export function cellRule({ name, type }: Field, cell: string | null, isKept: boolean): Condition {
  const family = familyOf(type);
  // A float is compared as a double, which it is not equal to as it is spelled.
  const isSpelledExactly = family !== 'other' && family !== 'timestamp' && type.kind !== 'float';
  const value =
    cell === null
      ? ''
      : (isSpelledExactly && valueSql(cell, family)) || `CAST(${quoteString(cell)} AS ${typeSql(type)})`;
  const test = cell === null ? `IS ${isKept ? '' : 'NOT '}NULL` : `${isKept ? '=' : 'IS DISTINCT FROM'} ${value}`;
  return { kind: 'sql', sql: `${quoteName(name)} ${test}` };
}

export function sortRowsBy(
  pipeline: Pipeline,
  ref: string,
  column: string,
  direction: OrderKey['direction'],
): GridEdit {
  const key = { expression: quoteName(column), direction };
  return extendOrAdd<'OrderBy'>(
    pipeline,
    ref,
    { type: 'OrderBy', name: `sort by ${column}`, config: { orderBy: [key] } },
    (config) => ({
      ...config,
      orderBy: [key, ...config.orderBy.filter(({ expression }) => !sameName(expression, key.expression))],
    }),
  );
}

export function changeColumns(pipeline: Pipeline, ref: string, step: SchemaStep): GridEdit {
  const fresh: Extract<Step, { type: 'SchemaTransform' }> = {
    type: 'SchemaTransform',
    name: 'columns',
    config: { steps: [step] },
  };
  return extendOrAdd<'SchemaTransform'>(pipeline, ref, fresh, (config) => ({
    ...config,
    steps: [...config.steps, step],
  }));
}

/** The gems below go on working: each field that read the column gets its new name. */
export function renameColumn(
  analysis: Analysis,
  pipeline: Pipeline,
  ref: string,
  column: string,
  target: string,
): GridEdit {
  const { id } = gemFinder(pipeline)(ref) as Gem;
  const isBelow = (gem: string): boolean =>
    [...upstreamIds(pipeline, gem)].some((above) =>
      pipeline.gems.find((other) => other.id === above)?.inputs.includes(ref),
    );
  const readers = readersOfColumn(analysis, id, column).filter(({ gem }) => isBelow(gem));
  return changeColumns(renameColumnBelow(pipeline, readers, target), ref, { action: 'rename', column, target });
}

export function splitColumn(
  pipeline: Pipeline,
  ref: string,
  column: string,
  schema: Schema,
  delimiter: string,
): GridEdit {
  const parts = [1, 2].map((number) => ({
    name: freeName(`${column}_${number}`, namesOf(schema)),
    type: 'string',
    path: '',
  }));
  const config = { column, method: 'delimiter' as const, delimiter, pattern: '', parts, dropColumn: false };
  return addBelow(pipeline, ref, { type: 'ColumnParser', name: `split ${column}`, config });
}

/** Fills a column's gaps with its last value before them. The likeliest order is filled in, for the user to check. */
export function fillDown(pipeline: Pipeline, ref: string, column: string, schema: Schema): GridEdit {
  const others = schema.filter(({ name }) => name !== column);
  const orderBy = likelyOrderKeys(others, [])
    .slice(0, 1)
    .map((expression) => ({ expression, direction: 'asc' as const }));
  const windowUse = [{ target: column, expression: `last(${quoteName(column)}) IGNORE NULLS` }];
  const config = { partitionBy: [], orderBy, frame: RUNNING_BY_ROW, windowUse };
  return addBelow(pipeline, ref, { type: 'WindowFunction', name: `fill ${column}`, config });
}

/** A branch of its own, since the gems below still need the rows. */
export function groupByColumn(pipeline: Pipeline, ref: string, column: string): GridEdit {
  const aggregates = [{ target: freeName('row_count', [column]), expression: 'count(*)' }];
  const config = { groupBy: [{ target: column, expression: quoteName(column) }], aggregates };
  return addBelow(pipeline, ref, { type: 'Aggregate', name: `by ${column}`, config }, true);
}
