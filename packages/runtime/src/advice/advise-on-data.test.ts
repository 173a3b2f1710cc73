import { applyFix, hasErrors } from '@gemline/gems';
import { table } from '@gemline/gems/testing';
import { describe, expect, it } from 'vitest';
import { column, numbers, orderKeys, reformat, targets, windowGem, type Cell, type GemSketch } from '../testing/chains';
import { previewOf } from '../testing/previews';

async function adviceOf(code: string, gems: GemSketch[]) {
  return (await previewOf(gems)).diagnostics.find((diagnostic) => diagnostic.code === code);
}

/** Applies the advice's fix, checks that this settles it, and gives the gems below the first. */
async function fixed(code: string, gems: GemSketch[]) {
  const { analysis, diagnostics } = await previewOf(gems);
  const { gem, fixes } = diagnostics.find((diagnostic) => diagnostic.code === code)!;
  const pipeline = applyFix(analysis.pipeline, gem!, fixes![0]);
  const after = (await previewOf(pipeline)).diagnostics;
  expect(hasErrors(after)).toBe(false);
  expect(after.map((diagnostic) => diagnostic.code)).not.toContain(code);
  return pipeline.gems.slice(1);
}

describe('window-order-ties', () => {
  const CODE = 'window-order-ties';
  const RUNNING = { type: 'rows', start: 'unboundedPreceding', end: 'currentRow' };
  const visits = table('visits', { shop: 'string', day: 'int', spent: 'int', visit_id: 'int' }, [
    ['a', 1, 5, 1],
    ['a', 2, 6, 2],
    ['a', 2, 7, 3],
    ['b', 2, 8, 4],
  ]);

  it('counts and lists the tied rows, and orders by an id before any other column', async () => {
    const gems = [visits, windowGem(['shop'], ['day'], { n: 'row_number()' })];
    expect(await adviceOf(CODE, gems)).toMatchObject({
      message: expect.stringMatching(/^2 rows tie on shop, day, so n /),
      rows: [1, 2],
    });
    expect(await fixed(CODE, gems)).toMatchObject([{ config: { orderBy: orderKeys(['day', 'visit_id']) } }]);
  });

  it.each([
    ['lag(spent)'],
    ['last(spent)'],
    ['collect_list(spent)'],
    ['ntile(3)'],
    ['sort_array(collect_list(spent))', RUNNING],
    ['sum(spent)', RUNNING],
    ['count(*)', RUNNING],
  ])('is raised for %s', async (expression, frame?) => {
    expect(await adviceOf(CODE, [visits, windowGem(['shop'], ['day'], { w: expression }, frame)])).toBeDefined();
  });

  it.each([
    ['rank()'],
    ['sum(spent)'],
    ['first(spent)'],
    ['last(day)'],
    ['ntile(1)'],
    ['max(day)', RUNNING],
    ['row_number() OVER (ORDER BY visit_id)'],
    ['sort_array(collect_list(spent))'],
  ])('is quiet for %s', async (expression, frame?) => {
    expect(await adviceOf(CODE, [visits, windowGem(['shop'], ['day'], { w: expression }, frame)])).toBeUndefined();
  });

  it('is quiet for rows that are the same in every column, and once it is dismissed', async () => {
    const numbered = windowGem([], ['day'], { n: 'row_number()', before: 'lag(n)' });
    expect(
      await adviceOf(CODE, [
        table('rows', { day: 'int', x: 'int' }, [
          [1, 2],
          [1, 2],
        ]),
        numbered,
      ]),
    ).toBeUndefined();
    expect(await adviceOf(CODE, [visits, { ...numbered, dismissed: [CODE] }])).toBeUndefined();
  });

  it('adds several columns when no one is enough', async () => {
    const grid = table('grid', { day: 'int', x: 'int', same: 'int', y: 'int' }, [
      [1, 0, 9, 0],
      [1, 0, 9, 1],
      [1, 1, 9, 0],
    ]);
    expect(await fixed(CODE, [grid, windowGem([], ['day'], { n: 'row_number()' })])).toMatchObject([
      { config: { orderBy: orderKeys(['day', 'x', 'y']) } },
    ]);
  });

  it('leaves a range with an offset its single key', async () => {
    const week = {
      target: 'week',
      expression: 'sum(spent)',
      frame: { type: 'range', start: { preceding: 6 }, end: 'currentRow' },
    };
    const config = { orderBy: orderKeys(['day']), windowUse: [...targets({ n: 'row_number()' }), week] };
    expect(await fixed(CODE, [visits, { type: 'WindowFunction', config }])).toMatchObject([
      { config: { orderBy: orderKeys(['day', 'visit_id']) } },
      { config: { orderBy: orderKeys(['day']), windowUse: [week] } },
    ]);
  });

  it('leaves a rank its ties', async () => {
    const gem = windowGem(['shop'], ['day'], { twice: 'spent * 2', n: 'row_number()', place: 'rank()', half: 'n / 2' });
    expect(await fixed(CODE, [visits, gem])).toMatchObject([
      { config: { orderBy: orderKeys(['day', 'visit_id']), windowUse: [{ target: 'twice' }, { target: 'n' }] } },
      { config: { orderBy: orderKeys(['day']), windowUse: [{ target: 'place' }, { target: 'half' }] } },
    ]);
  });

  it('rewrites the OVER clauses that see the ties, and not the tabs', async () => {
    const over = (call: string, order: string) => `${call} OVER (PARTITION BY shop ORDER BY ${order})`;
    const columns = (order: string) => ({
      n: over('row_number()', order),
      place: over('rank()', 'day'),
      before: over('lag(spent)', order),
    });
    expect(await fixed(CODE, [visits, reformat(columns('day'))])).toMatchObject([reformat(columns('day, visit_id'))]);
    expect(await fixed(CODE, [visits, windowGem(['shop'], ['day'], columns('day'))])).toMatchObject([
      { config: { orderBy: orderKeys(['day']), windowUse: targets(columns('day, visit_id')) } },
    ]);
  });

  it('is raised for a Deduplicate only by a tie for the place that it keeps', async () => {
    const keep = (which: string) => [
      visits,
      { type: 'Deduplicate', config: { keep: which, keys: ['shop'], orderBy: orderKeys(['day']) } },
    ];
    expect(await adviceOf(CODE, keep('first'))).toBeUndefined();
    expect(await adviceOf(CODE, keep('last'))).toMatchObject({ rows: [0] });
    await fixed(CODE, keep('last'));
  });
});

describe('window-nulls-first', () => {
  const CODE = 'window-nulls-first';
  const scores = table('scores', { team: 'string', score: 'int' }, [
    ['a', 3],
    ['a', null],
    ['b', null],
  ]);

  it('lists the nulls that precede a real value, and puts them last', async () => {
    const gems = [scores, windowGem(['team'], ['score'], { n: 'rank()' })];
    expect(await adviceOf(CODE, gems)).toMatchObject({ rows: [1], path: ['orderBy', 0, 'nulls'] });
    expect(await fixed(CODE, gems)).toMatchObject([{ config: { orderBy: [{ nulls: 'last' }] } }]);
  });

  it('rewrites an OVER clause', async () => {
    expect(await fixed(CODE, [scores, reformat({ n: 'rank() over (order by score)' })])).toMatchObject([
      reformat({ n: 'rank() OVER (ORDER BY score NULLS LAST)' }),
    ]);
  });

  it('lists the rows that a Deduplicate keeps only for their null', async () => {
    const gems = [
      scores,
      { type: 'Deduplicate', config: { keep: 'first', keys: ['team'], orderBy: orderKeys(['score']) } },
    ];
    expect(await adviceOf(CODE, gems)).toMatchObject({ rows: [0] });
    await fixed(CODE, gems);
  });

  it.each([
    [
      'a list is only counted',
      reformat({
        n: 'size(collect_list(team) OVER (ORDER BY score ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING))',
      }),
    ],
    ['they sort last', windowGem(['team'], ['score desc'], { n: 'rank()' })],
    ['no real value follows them', windowGem(['score'], ['score'], { n: 'rank()' })],
    [
      'the order does not matter',
      windowGem(
        ['team'],
        ['score'],
        { n: 'count(*)' },
        { type: 'rows', start: 'unboundedPreceding', end: 'unboundedFollowing' },
      ),
    ],
    [
      'the user asked for it',
      {
        type: 'WindowFunction',
        config: { orderBy: [{ expression: 'score', nulls: 'first' }], windowUse: targets({ n: 'rank()' }) },
      },
    ],
  ])('is quiet when %s', async (_, gem) => {
    expect(await adviceOf(CODE, [scores, gem])).toBeUndefined();
  });
});

describe('window-skew', () => {
  const skew = (sizes: number[]) => {
    const shops = sizes.flatMap((size, index) => new Array<Cell>(size).fill(`shop ${index}`));
    return adviceOf('window-skew', [column('shop', 'string', shops), windowGem(['shop'], [], { n: 'count(*)' })]);
  };

  it('names the key that holds most of a large sample, and lists its rows', async () => {
    expect(await skew([100, 900, 100, 100])).toMatchObject({
      message: expect.stringContaining("shop = 'shop 1' holds 75%"),
      rows: Array.from({ length: 900 }, (_, index) => 100 + index),
    });
  });

  it('names every part of a long key, null included', async () => {
    const keyed = reformat({ a: '1', b: '2', c: '3', d: '4', e: 'if(x < 100, x, null)' });
    const advice = await adviceOf('window-skew', [
      ...numbers(1000),
      keyed,
      windowGem([...'abcde'], [], { n: 'count(*)' }),
    ]);
    expect(advice?.message).toContain('a = 1, b = 2, c = 3, d = 4, e = null holds 90%');
  });

  it('looks at OVER clauses too', async () => {
    const counted = reformat({ n: 'count(*) OVER (PARTITION BY x < 100)' });
    expect((await adviceOf('window-skew', [...numbers(1000), counted]))?.message).toContain(
      'x < 100 = false holds 90%',
    );
  });

  it.each([[[90, 5, 5]], [[600, 500]], [[1200]], [[500, 300, 200, 100]]])(
    'is quiet for partitions of %j rows',
    async (sizes) => {
      expect(await skew(sizes)).toBeUndefined();
    },
  );
});

describe('join-multiplies-rows', () => {
  const severity = async (type: string, left: Cell[], right: Cell[]) => {
    const inputs = [
      { ...column('key', 'int', left), id: 'a' },
      { ...column('key', 'int', right), id: 'b' },
    ];
    const join = { type: 'Join', inputs: ['a', 'b'], config: { type, keys: [{ left: 'key', right: 'key' }] } };
    return (await adviceOf('join-multiplies-rows', [...inputs, join]))?.severity;
  };

  it('is raised by a key that repeats on both sides, or that repeats the rows of an outer join', async () => {
    expect([await severity('inner', [1, 1], [1, 1]), await severity('left', [1], [1, 1])]).toEqual(['warning', 'info']);
  });

  it('is quiet for many to one, for nulls, and for repeats that match nothing', async () => {
    expect([
      await severity('inner', [1], [1, 1]),
      await severity('left', [1, 1, null, null], [1, 2, 2, null, null]),
    ]).toEqual([undefined, undefined]);
  });
});
