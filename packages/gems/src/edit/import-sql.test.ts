import { INT, semanticsIn, STRING } from '@gemline/expr/internal';
import { SQL_LIMITS } from '@gemline/sql/internal';
import { describe, expect, it } from 'vitest';
import { analyzePipeline } from '../analysis/analyze-pipeline';
import { emptyPipeline } from '../model';
import { diagnosticsOf, gem, ORDERS, pipelineOf } from '../testing/pipelines';
import { importSql, turnIntoGems } from './import-sql';

const fileOf = (name: string, columns: Record<string, typeof INT>) => {
  const schema = Object.entries(columns).map(([column, type]) => ({ name: column, type }));
  const declared = schema.map(({ name: column, type }) => ({ name: column, type: type.kind }));
  return [name, { config: { format: 'csv', path: `${name}.csv`, schema: declared }, schema }] as const;
};
const files = new Map([
  fileOf('sales', { id: INT, shop: INT, amount: INT }),
  fileOf('shops', { shop: INT, land: INT, city: STRING }),
  fileOf('lands', { code: INT, name: STRING }),
]);
const imported = (script: string, keepSql = false) =>
  importSql(script, emptyPipeline('x'), { files, keepSql, semantics: semanticsIn('UTC') });
const gemsOf = (script: string) => imported(script).pipeline!.gems;
const outline = (script: string) => gemsOf(script).map(({ id, type }) => `${type} ${id}`);

describe('a script as gems', () => {
  it('joins a list of tables by keys, below their own conditions', () => {
    const joins = "SELECT * FROM sales, lands, shops WHERE sales.shop = shops.shop AND land = code AND name = 'x'";
    expect(gemsOf(joins).filter(({ type }) => type === 'Join')).toMatchObject([
      { inputs: ['sales', 'shops'], config: { type: 'inner', keys: [{ left: 'shop', right: 'shop' }] } },
      { inputs: ['join_shops', 'where_name'], config: { keys: [{ left: 'land', right: 'code' }] } },
    ]);
  });

  it('names gems after CTEs, makes a CTE once, and adds no gem that changes nothing', () => {
    const script = `WITH totals AS (SELECT shop, sum(amount) / count(*) AS mean FROM sales GROUP BY shop)
      SELECT * FROM totals UNION ALL SELECT * FROM (SELECT * FROM totals) again`;
    expect(outline(script)).toEqual(['Source sales', 'Aggregate totals', 'SetOperation result']);
  });

  it('gives a window its own gem, with the advice for it', () => {
    const { pipeline } = imported('SELECT *, last(amount) OVER (PARTITION BY shop ORDER BY id) AS latest FROM sales');
    expect(analyzePipeline(pipeline!).diagnostics).toMatchObject([{ gem: 'result', code: 'window-last-is-current' }]);
  });

  it('keeps comments with their gems, and makes parameters of markers', () => {
    const { pipeline } = imported(
      'WITH\n-- Big ones\nbig AS (SELECT * FROM sales WHERE amount > :least)\nSELECT id -- Just this\nFROM big WHERE shop = ?',
    );
    expect(pipeline!.gems.flatMap(({ id, comment }) => (comment ? `${id}: ${comment}` : []))).toEqual([
      'big: Big ones',
      'result: Just this',
    ]);
    expect(pipeline!.parameters).toMatchObject([
      { name: 'least', type: 'int' },
      { name: 'p1', type: 'int' },
    ]);
  });

  it('names the columns of an INSERT by position, or says that it cannot', () => {
    expect(gemsOf('INSERT OVERWRITE lands SELECT land, city FROM shops').slice(1)).toMatchObject([
      { config: { columns: [{ target: 'code' }, { target: 'name' }] } },
      { type: 'Target', config: { format: 'table', path: 'lands', mode: 'overwrite' } },
    ]);
    expect(imported('WITH s AS (TABLE shops) INSERT INTO db.other SELECT * FROM s').diagnostics).toMatchObject([
      { code: 'import-review', message: expect.stringContaining('by position') },
    ]);
  });

  it('warns of a table that is read after an INSERT into it', () => {
    expect(imported("INSERT INTO lands VALUES (1, 'x'); TABLE lands").diagnostics).toMatchObject([
      { code: 'import-review', gem: 'lands', message: expect.stringContaining('may not see those rows') },
    ]);
  });

  it('learns the columns of a catalog table from the script', () => {
    expect(outline('SELECT o.id FROM db.orders o WHERE total > 1')).toEqual([
      'Source orders',
      'Reformat o_columns',
      'Filter where_total',
      'Reformat result',
    ]);
  });

  it('lets no CTE of a kept query hide the gem behind a view', () => {
    const { pipeline } = imported('CREATE VIEW v AS TABLE sales; WITH sales AS (SELECT 1) SELECT * FROM v', true);
    expect(pipeline!.gems.at(-1)!.config).toEqual({ query: 'WITH sales AS (SELECT 1) SELECT * FROM in0 AS v' });
  });

  it('keeps what it cannot translate, and says so', () => {
    const query =
      'WITH RECURSIVE r AS (SELECT id FROM sales UNION ALL SELECT id + 1 FROM r WHERE id < 3) SELECT * FROM r';
    const { pipeline, diagnostics } = imported(`SET x = 1; ${query};`);
    expect(diagnostics.map(({ code }) => code)).toEqual(['import-unsupported', 'import-unsupported']);
    expect(pipeline!.notes![0].text).toContain('SET x = 1');
    expect(pipeline!.gems.at(-1)).toMatchObject({ type: 'SQLStatement', inputs: ['sales'], config: { query } });
  });

  it.each(
    [
      ['SELECT id,\n  amont FROM sales', 'unknown-column', 'Line 2, column 3'],
      ['SELECT id, FROM sales', 'syntax-error', 'Line 1, column 12'],
      ['SELECT shop FROM sales, shops', 'ambiguous-column', 'sales.shop or shops.shop'],
      ['SELECT sum(id) OVER () AS id FROM sales QUALIFY id > 1', 'ambiguous-column', 'column 49'],
      ['SELECT id + 1 AS n FROM sales GROUP BY id HAVING sum(n) > 1', 'unknown-column', 'column 54'],
      ['SELECT id FROM sales ORDER BY (SELECT max(land) FROM shops WHERE land = id)', 'invalid-query', 'ORDER BY'],
      ['SELECT id, count(*) FROM sales', 'ungrouped-column', 'Line 1, column 8'],
      [`SELECT ${'('.repeat(5000)}1`, 'expression-limit', 'nests'],
      [`SELECT 1${' UNION SELECT 1'.repeat(SQL_LIMITS.parts)}`, 'query-limit', '1,000'],
      [' '.repeat(SQL_LIMITS.length + 1), 'query-limit', '1,000,000'],
    ].map(([script, code, words]) => ({ script, code, words })),
  )('refuses with $code: $words', ({ script, code, words }) => {
    expect(imported(script)).toMatchObject({ diagnostics: [{ code, message: expect.stringContaining(words) }] });
  });

  it('answers every script that is cut short, or has a word left out or swapped', () => {
    const words =
      `CREATE TEMP VIEW v ( n ) AS VALUES ( 1 ) , ( 2 ) ; WITH c AS ( SELECT * EXCEPT ( id ) FROM sales LATERAL VIEW
      explode ( array ( 1 ) ) e AS k ) INSERT INTO lands SELECT c . shop , max ( city ) OVER w FROM c LEFT JOIN shops USING ( shop )
      WHERE amount NOT IN ( SELECT n FROM v WHERE n > k ) GROUP BY ROLLUP ( 1 , city ) HAVING EXISTS ( TABLE v )
      WINDOW w AS ( ORDER BY city ) ORDER BY 1 LIMIT 2`.split(/\s+/);
    expect(imported(words.join(' ')).diagnostics).toEqual([]);
    for (const index of words.keys()) {
      const mutants = [
        words.slice(0, index),
        words.toSpliced(index, 1),
        ...[7, 31].map((step) => words.with(index, words[(index * step) % words.length])),
      ];
      for (const mutant of mutants) {
        const { pipeline, diagnostics } = imported(mutant.join(' '));
        const found = pipeline ? analyzePipeline(pipeline).diagnostics : diagnostics;
        expect(
          found.filter(({ code }) => code === 'internal'),
          mutant.join(' '),
        ).toEqual([]);
        expect(pipeline ?? diagnostics[0], mutant.join(' ')).toBeDefined();
      }
    }
  });
});

describe('a SQLStatement', () => {
  const withQuery = (query: string) =>
    pipelineOf([ORDERS, gem('asked', 'SQLStatement', ['orders'], { query }), gem('few', 'Limit', ['asked'])]);

  it.each([
    ['SELECT * FROM order', 'unknown-table', { start: 14, end: 19 }],
    ['WITH a AS (TABLE in0) INSERT INTO t TABLE a', 'invalid-query', { start: 22, end: 28 }],
    ['TABLE in0; TABLE in0', 'invalid-query', { start: 11, end: 20 }],
  ])('points at the fault in %s', (query, code, span) => {
    expect(diagnosticsOf(withQuery(query))).toMatchObject([{ gem: 'asked', code, path: ['query'], span }]);
  });

  it('turns into gems, of which the last keeps its name', () => {
    const { gems } = turnIntoGems(analyzePipeline(withQuery('SELECT city FROM in0 WHERE amount > 1')), 'asked')!;
    expect(gems.map(({ id, inputs }) => `${inputs.join()}>${id}`)).toEqual([
      '>orders',
      'orders>where_amount',
      'where_amount>asked',
      'asked>few',
    ]);
  });
});
