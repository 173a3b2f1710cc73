import { isNested, isOrderable, type Schema } from '@gemline/expr';
import { FAMILIES } from '@gemline/gems/internal';
import { CAST_TYPES } from './constants';
import type { Random } from './random';
import type { Terms } from './terms';
import { randomKey } from './window-trial';

/** What a gem's config is drawn from. */
export interface Input {
  readonly random: Random;
  readonly terms: Terms;
  readonly schema: Schema;
}

function names({ random, schema }: Input, least: number, most: number): string[] {
  return random.some(schema, least, most).map(({ name }) => name);
}

function keys({ random, terms }: Input, least: number, most: number): string[] {
  return random
    .some(
      terms.columns.filter(({ type }) => isOrderable(type)),
      least,
      most,
    )
    .map(({ text }) => text);
}

function order(input: Input): object[] {
  const { random, terms } = input;
  return random.some(terms.columns, 1, 3).map((term) => randomKey(random, term));
}

function condition({ terms }: Input): string {
  return terms.find(({ kind }) => kind === 'boolean') ?? 'true';
}

function schemaStep(input: Input): object {
  const { random, terms } = input;
  const [column, other = 'fresh'] = names(input, 1, 2);
  return random.pick([
    { action: 'add', target: other, expression: terms.find(() => true) ?? '1' },
    { action: 'rename', column, target: random.pick(['renamed', 'new.name']) },
    { action: 'drop', column },
    { action: 'cast', column, type: random.pick(CAST_TYPES) },
  ]);
}

function join(input: Input): object {
  const { random } = input;
  return {
    type: random.pick(['inner', 'left', 'right', 'full', 'semi', 'anti', 'cross']),
    keys: keys(input, 0, 2).map((left) => ({ left, right: random.chance(0.8) ? left : 'part' })),
    condition: random.pick(['', '', 'left.id < right.id', 'left.part <=> right.part']),
    broadcast: random.pick([undefined, undefined, 'left', 'right']),
    unmatchedOutputs: random.chance(0.2),
  };
}

function flatten({ random, schema }: Input): object {
  const steps = random.some(
    schema.filter(({ type }) => isNested(type)),
    1,
    2,
  );
  return {
    steps: steps.map(({ name }) => ({ column: name, keepEmpty: random.chance(0.5), position: random.chance(0.5) })),
  };
}

function pivot(input: Input): object {
  const aggregates = input.random.some(['sum(id)', 'count(*)', 'max(id) + 1', 'avg(id)'], 1, 2);
  return {
    groupBy: keys(input, 0, 1).map((expression) => ({ target: 'key', expression })),
    aggregates: aggregates.map((expression, index) => ({ target: `a${index}`, expression })),
    pivot: { column: 'part', values: input.random.some([1, 2, 4, null], 1, 3) },
  };
}

function qualityCheck(input: Input): object {
  const checks = [
    { rule: 'notNull', columns: names(input, 1, 2) },
    { rule: 'unique', columns: names(input, 1, 2) },
    { rule: 'condition', condition: condition(input) },
  ];
  return { checks: input.random.some(checks, 1, 2), onFailure: input.random.pick(['split', 'split', 'stop']) };
}

function selection(input: Input): object {
  const { random } = input;
  const by = random.pick(['all', 'names', 'types', 'pattern']);
  return { by, names: names(input, 1, 3), types: random.some(FAMILIES, 1, 3), pattern: random.pick(['*a*', 'i?, p*']) };
}

function cleansing(input: Input): object {
  const { random } = input;
  const switches = ['trim', 'collapseSpaces', 'removePunctuation', 'zeroForNull', 'dropEmptyRows', 'snakeCaseNames'];
  return {
    columns: selection(input),
    ...Object.fromEntries(switches.map((name) => [name, random.chance(0.5)])),
    letterCase: random.pick(['keep', 'lower', 'upper', 'title']),
    emptyText: random.pick(['keep', 'null', 'fill']),
    fillText: 'none',
  };
}

function parser(input: Input): object {
  const { random } = input;
  return {
    column: names(input, 1, 1)[0],
    method: random.pick(['delimiter', 'pattern', 'json']),
    delimiter: random.pick([' ', '.', '-', ', ']),
    pattern: '(.)(\\d*)',
    parts: random.repeat(1, 2, (index) => ({ name: `parsed_${index}`, path: 'a' })),
    dropColumn: random.chance(0.3),
  };
}

function fuzzyMatch({ random, schema }: Input): object {
  const [{ name } = schema[0]] = random.some(
    schema.filter(({ type }) => type.kind === 'string'),
    1,
    1,
  );
  return {
    left: name,
    right: name,
    threshold: random.pick([0, 50, 100]),
    keep: random.pick(['best', 'all']),
    compare: random.pick(['similar', 'all']),
    keepUnmatched: random.chance(0.5),
  };
}

/** By gem type. A config may well be one that the gem refuses: it is then drawn again. */
export const GEM_CONFIGS: Readonly<Record<string, (input: Input) => object>> = {
  Filter: (input) => ({ condition: condition(input) }),
  OrderBy: (input) => ({ orderBy: order(input) }),
  Limit: ({ random }) => ({ count: random.pick([0, 1, 3, 100]) }),
  Join: join,
  SetOperation: ({ random }) => ({
    operation: random.pick(['union', 'intersect', 'except']),
    match: random.pick(['name', 'position']),
    distinct: random.chance(0.5),
    allowMissingColumns: random.chance(0.5),
  }),
  Deduplicate: (input) => ({
    keep: input.random.pick(['any', 'first', 'last', 'unique', 'distinct']),
    keys: names(input, 1, 2),
    orderBy: order(input),
  }),
  SchemaTransform: (input) => ({ steps: input.random.repeat(1, 3, () => schemaStep(input)) }),
  RowDistributor: (input) => ({
    outputs: input.random.repeat(1, 2, (index) => ({ name: `out_${index}`, condition: condition(input) })),
    otherwise: input.random.pick(['rest', undefined]),
  }),
  FlattenSchema: flatten,
  Aggregate: pivot,
  Unpivot: (input) => ({ columns: names(input, 1, 3) }),
  Repartition: (input) => ({
    method: input.random.pick(['hash', 'range', 'coalesce']),
    count: input.random.between(1, 3),
    keys: keys(input, 0, 2),
  }),
  SampleRows: ({ random }) => ({ fraction: random.pick([0, 0.5, 1]), seed: random.between(0, 99) }),
  DataQualityCheck: qualityCheck,
  BulkColumnExpressions: (input) => ({
    columns: selection(input),
    expression: input.random.pick([
      'CAST(column_value AS string)',
      'column_value IS NULL',
      'nvl2(column_value, column_name, NULL)',
    ]),
    suffix: input.random.pick(['', '_new']),
  }),
  BulkColumnRename: (input) => ({
    columns: selection(input),
    method: input.random.pick(['snake', 'camel', 'upper', 'prefix', 'replace']),
    text: input.random.pick(['a', 'x.']),
    replacement: '_',
  }),
  DynamicSelect: (input) => ({ columns: selection(input), action: input.random.pick(['keep', 'drop']) }),
  DataCleansing: cleansing,
  ColumnParser: parser,
  Lookup: (input) => ({
    keys: keys(input, 1, 2).map((key) => ({ left: key, right: key })),
    columns: names(input, 1, 2),
    onRepeat: input.random.pick(['stop', 'smallest', 'largest']),
  }),
  CompareColumns: (input) => ({ keys: names(input, 1, 3), columns: names(input, 0, 2) }),
  FuzzyMatch: fuzzyMatch,
  Sequence: ({ random }) =>
    random.pick([
      { start: String(random.between(-3, 3)), stop: String(random.between(-3, 3)) },
      { start: "DATE '2024-01-31'", stop: "DATE '2024-04-30'", step: random.pick(['', 'INTERVAL 1 MONTH']) },
    ]),
};
