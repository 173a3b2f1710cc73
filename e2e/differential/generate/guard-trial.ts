import { gem, type GemJson } from '@gemline/gems/testing';
import { tableGem, type Trial } from '../trial';
import type { Random } from './random';
import type { TableConfig } from './tables';
import { Workbench } from './workbench';

const CHAINS = 3;

/** A column with a value that makes `failing` fail, and the conditions that keep that value away. */
interface Hazard {
  readonly type: string;
  readonly good: readonly string[];
  readonly bad: string;
  readonly guards: readonly string[];
  /** Each gives a number. */
  readonly failing: readonly string[];
}

const HAZARDS: readonly Hazard[] = [
  {
    type: 'string',
    good: ['1', '2', '70'],
    bad: 'abc',
    guards: ["x rlike '^[0-9]+$'", 'try_cast(x AS int) IS NOT NULL', "x != 'abc'", 'try_cast(x AS int) > 0'],
    failing: ['int(x)', 'x + 1', 'CAST(x AS decimal(5,1))'],
  },
  {
    type: 'int',
    good: ['1', '2', '5'],
    bad: '0',
    guards: ['x != 0', 'x > 0', 'nullif(x, 0) IS NOT NULL', 'try_divide(1, x) > 0'],
    failing: ['10 / x', '7 % x', '10 div x', 'id / x', 'element_at(array(1, 2, 3, 4, 5), x)'],
  },
  {
    type: 'int',
    good: ['1', '2', '-3'],
    bad: '2147483647',
    guards: ['x < 100', 'try_add(x, 1) IS NOT NULL'],
    failing: ['x + 1', 'x * 2', 'tinyint(x)'],
  },
  {
    type: 'string',
    good: ['2024-01-01', '2024-02-02'],
    bad: 'soon',
    guards: ['length(x) = 10', 'try_to_timestamp(x) IS NOT NULL'],
    failing: ['month(to_date(x))', 'day(x)', "int(split(x, '-')[1])"],
  },
];

const COLUMNS = ['id', 'kind', 'x', 'tags'];

/** A bad row is also of the kind `bad`, has no tags, and sorts last, so that many gems can remove it. */
function hazardTable(random: Random, { type, good, bad }: Hazard): TableConfig {
  const goodRows = random.repeat(3, 5, (id) => [id + 1, 'good', random.chance(0.15) ? null : random.pick(good), '[1]']);
  const rows = [...goodRows, [9, 'bad', bad, '[]']];
  const types = ['int', 'string', type, 'array<int>'];
  return {
    columns: COLUMNS.map((name, index) => ({ name, type: types[index] })),
    rows: random.some(rows, rows.length, rows.length),
  };
}

function columnsOf(names: readonly string[]): { target: string; expression: string }[] {
  return names.map((name) => ({ target: name, expression: name }));
}

/** Gems one below the other. Each step is chosen at random, and says which output the next one reads. */
class Chain {
  readonly gems: GemJson[] = [];
  private ref = 'input';

  constructor(
    private readonly name: string,
    private readonly random: Random,
    private readonly hazard: Hazard,
  ) {}

  private add(type: string, config: object, { other, port }: { other?: string; port?: string } = {}): void {
    const id = `${this.name}_${this.gems.length}`;
    this.gems.push(gem(id, type, other ? [this.ref, other] : [this.ref], config));
    this.ref = port ? `${id}.${port}` : id;
  }

  private guard(): string {
    return this.random.pick([...this.hazard.guards, "kind = 'good'", 'id < 9']);
  }

  private test(value = this.random.pick(this.hazard.failing)): string {
    return this.random.pick([
      `${value} > 1`,
      `${value} > 0 AND ${value} < 9`,
      `${value} BETWEEN 1 AND 5`,
      `nullif(${value}, 2) > 1`,
      `(${value} < 2 OR ${value} > 4)`,
      `${value} IN (1, 2)`,
    ]);
  }

  private guardedTest(): string {
    const [guard, other, test] = [this.guard(), this.guard(), this.test()];
    return this.random.pick([
      `${guard} AND ${test}`,
      `${guard} AND ${test} AND id > 0`,
      `NOT (${guard}) OR ${test}`,
      `NOT (NOT (${guard}) OR ${test})`,
      `(${guard} AND ${test}) OR (${other} AND id > 1 AND ${test})`,
      `(${guard} AND ${test}) OR id = 9`,
      `CASE WHEN ${guard} THEN ${test} ELSE false END`,
      `if(id > 2, ${guard} AND ${test}, ${other} AND ${test})`,
    ]);
  }

  /** Keeps the bad row and every column. */
  passOn(): void {
    const orderBy = [{ expression: 'id' }];
    const lastTags = { target: 'tags', expression: 'max(tags)' };
    const [type, config] = this.random.pick([
      ['Repartition', { count: 1 }],
      ['OrderBy', { orderBy }],
      ['Deduplicate', { keep: 'distinct' }],
      ['Reformat', { columns: columnsOf(COLUMNS) }],
      ['Aggregate', { groupBy: columnsOf(['id', 'kind', 'x']), aggregates: [lastTags] }],
      ['WindowFunction', { partitionBy: ['x'], orderBy, windowUse: [{ target: 'n', expression: 'rank()' }] }],
      ['SchemaTransform', { steps: [{ action: 'add', target: 'kind', expression: "regexp_replace(kind, 'z', '')" }] }],
    ]);
    this.add(type, config);
  }

  removeBadRow(): void {
    const { random } = this;
    const condition = this.guard();
    const keys = [{ left: 'kind', right: 'label' }];
    const byId = [{ expression: 'id' }];
    random.pick([
      () => this.add('Filter', { condition }),
      () => this.add('DataQualityCheck', { checks: [{ rule: 'condition', condition }] }, { port: 'passed' }),
      () => this.add('RowDistributor', { outputs: [{ name: 'good', condition }] }, { port: 'good' }),
      () => this.add('Join', { type: random.pick(['inner', 'semi', 'right']), keys }, { other: 'labels' }),
      () => this.add('Join', { type: 'anti', keys: [{ left: 'id', right: 'bad_id' }] }, { other: 'labels' }),
      () => this.add('FlattenSchema', { steps: [{ column: 'tags', keepEmpty: false }] }),
      () => this.add('SetOperation', { operation: 'except', distinct: random.chance(0.5) }, { other: 'bad_rows' }),
      () => this.add('SetOperation', { operation: 'intersect', distinct: random.chance(0.5) }, { other: 'good_rows' }),
      () => this.add('Deduplicate', { keep: 'first', keys: ['x'], orderBy: byId }),
      () => {
        this.add('OrderBy', { orderBy: byId });
        this.add('Limit', { count: 3 });
      },
      () => {
        const aggregates = [{ target: 'tags', expression: 'max(size(tags))' }];
        this.add('Aggregate', { groupBy: columnsOf(['id', 'kind', 'x']), aggregates });
        this.add('Filter', { condition: 'tags > 0' });
      },
    ])();
  }

  /** Fails if the bad row gets here. */
  use(): void {
    const { random } = this;
    const value = random.pick(this.hazard.failing);
    const compute = (expression: string): void =>
      this.add('SchemaTransform', { steps: [{ action: 'add', target: 'y', expression }] });
    const joinOn = (left: string): void =>
      this.add('Join', { type: random.pick(['inner', 'semi']), keys: [{ left, right: 'n' }] }, { other: 'numbers' });
    const onFailure = random.pick(['split', 'stop']);
    random.pick([
      () => this.add('Filter', { condition: this.test() }),
      () => this.add('Filter', { condition: `id > 0 AND ${this.test()}` }),
      () =>
        this.add('DataQualityCheck', {
          checks: [{ rule: 'condition', condition: `nvl(${value}, 0) < 99` }],
          onFailure,
        }),
      () => joinOn(value),
      () => {
        compute(value);
        random.pick([() => this.add('Filter', { condition: this.test('y') }), () => joinOn('y')])();
      },
      () => {
        compute(`array(${value}, 1)`);
        this.add('FlattenSchema', { steps: [{ column: 'y', keepEmpty: false }] });
      },
      () => {
        const aggregates = [{ target: 'rows', expression: 'count(*)' }];
        this.add('Aggregate', { groupBy: [{ target: 'y', expression: value }], aggregates });
        this.add('Filter', { condition: this.test('y') });
      },
      () => {
        // Spark would copy the condition to the other input, which still has the bad row.
        this.add('Filter', { condition: this.test() });
        this.add('Join', { keys: [{ left: 'x', right: 'x' }] }, { other: 'input' });
      },
    ])();
  }

  /** The guard and what it guards are in one expression. */
  useGuarded(): void {
    const { random } = this;
    const tests = (spell: (test: string) => string): object[] =>
      random.repeat(1, 3, (index) => ({ target: `ok_${index}`, expression: spell(this.guardedTest()) }));
    const type = random.pick(['inner', 'left', 'full', 'semi', 'anti']);
    const keys = [{ left: 'kind', right: 'label' }];
    const onKey = `${this.guard()} AND ${random.pick(this.hazard.failing)} = n`;
    random.pick([
      () => this.add('Filter', { condition: this.guardedTest() }),
      () => this.add('Reformat', { columns: tests((test) => test) }),
      () => this.add('Aggregate', { aggregates: tests((test) => `count_if(${test})`) }),
      () => this.add('RowDistributor', { outputs: [{ name: 'yes', condition: this.guardedTest() }], otherwise: 'no' }),
      () => this.add('DataQualityCheck', { checks: [{ rule: 'condition', condition: this.guardedTest() }] }),
      () => this.add('Join', { type, keys, condition: this.test() }, { other: 'labels' }),
      () => this.add('Join', { type, condition: random.pick([onKey, this.guardedTest()]) }, { other: 'numbers' }),
      () => {
        this.add('Reformat', { columns: tests((test) => test) });
        this.add('Filter', { condition: 'ok_0' });
      },
    ])();
  }
}

function randomChain(name: string, random: Random, hazard: Hazard): GemJson[] {
  const chain = new Chain(name, random, hazard);
  if (random.chance(0.5)) chain.passOn();
  if (random.chance(0.4)) chain.useGuarded();
  else {
    chain.removeBadRow();
    if (random.chance(0.4)) chain.passOn();
    chain.use();
  }
  return chain.gems;
}

async function succeeds(bench: Workbench, gems: readonly GemJson[]): Promise<boolean> {
  const known = bench.gems.length;
  for (const next of gems) {
    if ((await bench.attempt(next)) !== 'values') {
      bench.gems.length = known;
      return false;
    }
    bench.gems.push(next);
  }
  return true;
}

/** Expressions that would fail on one row, behind something that keeps that row from them in the preview. */
export async function guardTrial(random: Random): Promise<Trial> {
  const hazard = random.pick(HAZARDS);
  const bench = new Workbench(random, hazardTable(random, hazard));
  const labels = [
    { name: 'label', type: 'string' },
    { name: 'bad_id', type: 'int' },
  ];
  bench.gems.push(
    tableGem({ columns: labels, rows: [['good', 9]] }, 'labels'),
    tableGem({ columns: [{ name: 'n', type: 'int' }], rows: [[1], [2], [5]] }, 'numbers'),
    gem('good_rows', 'Filter', ['input'], { condition: 'id < 9' }),
    gem('bad_rows', 'Filter', ['input'], { condition: 'id = 9' }),
  );
  for (let added = 0; added < CHAINS;)
    if (await succeeds(bench, randomChain(`chain_${added}`, random, hazard))) added++;
  return bench.finish(0);
}
