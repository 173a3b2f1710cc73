import { parsePipeline } from '@gemline/gems';
import { memoryFiles } from '@gemline/runtime';
import { describe, expect, it } from 'vitest';
import type { Page, ViewSpec } from '../protocol/page';
import { previewService } from './preview-service';

const NO_FILES = memoryFiles({});

const SALES = {
  id: 'sales',
  type: 'Table',
  config: {
    columns: [
      { name: 'city', type: 'string' },
      { name: 'day', type: 'date' },
      { name: 'amount', type: 'decimal(5,1)' },
    ],
    rows: [
      ['Oslo', '2024-01-03', 30],
      ['=Rome', '2024-01-01', 5],
      ['Oslo', '2024-01-01', 10],
      ['Oslo', '2024-01-03', null],
      ['Oslo', null, -2],
    ],
  },
};

function pipelineWith(expression: string, condition = 'true') {
  const config = {
    partitionBy: ['city'],
    orderBy: [{ expression: 'day', direction: 'asc' }],
    windowUse: [{ target: 'result', expression }],
  };
  const gems = [
    SALES,
    { id: 'window', type: 'WindowFunction', inputs: ['sales'], config },
    { id: 'kept', type: 'Filter', inputs: ['window'], config: { condition } },
  ];
  return parsePipeline({ version: 1, name: 'sales', gems }).pipeline!;
}

async function previewOf(expression: string) {
  const service = previewService(NO_FILES);
  const report = await service.run({ pipeline: pipelineWith(expression), sampleRows: 100 });
  const viewOf = (spec: Partial<ViewSpec>): ViewSpec => ({ ref: 'window', hidden: [], ...spec });
  const read = async (
    spec: Partial<ViewSpec> = {},
    inspect?: number,
    lines = { start: 0, end: 50 },
    columns = { start: 0, end: 50 },
  ) => (await service.page({ view: viewOf(spec), lines, columns, inspect }))!;
  return { service, report, viewOf, read };
}

/** Row indexes, and the keys of headings. */
function outline({ lines }: Page) {
  return lines.map((line) => (line.kind === 'row' ? line.row : line.keys[0].value));
}

describe('a page', () => {
  it('holds only the cells that were asked for, and says which columns the gem added', async () => {
    const { read } = await previewOf('sum(amount)');
    const page = await read({ hidden: ['day'] }, undefined, { start: 1, end: 3 }, { start: 1, end: 3 });
    expect(page.lines).toMatchObject([{ cells: ['5.0', '5.0'] }, { cells: ['10.0', '8.0'] }]);
    expect(page.allColumns.filter(({ added }) => added)).toMatchObject([
      { name: 'result', type: 'decimal(15,1)', windowed: true },
    ]);
    expect((await read({ asInput: true })).columns.some(({ added, windowed }) => added || windowed)).toBe(false);
  });

  it('sorts by value with nulls last, and finds text in the shown columns', async () => {
    const { read } = await previewOf('sum(amount)');
    expect(outline(await read({ sort: { column: 'amount', direction: 'asc' } }))).toEqual([4, 1, 2, 0, 3]);
    expect(outline(await read({ sort: { column: 'amount', direction: 'desc' } }))).toEqual([0, 2, 1, 4, 3]);
    expect(outline(await read({ find: 'ROME' }))).toEqual([1]);
    expect(outline(await read({ find: '-2.0' }))).toEqual([4]);
    expect(outline(await read({ find: 'rome', hidden: ['city'] }))).toEqual([]);
  });

  it('groups in window order, and leaves out the headings of partitions that a filter empties', async () => {
    const { read } = await previewOf('sum(amount)');
    const all = outline(await read({ grouped: true }));
    expect(all.slice(all.indexOf('Oslo')).slice(0, 5)).toEqual(['Oslo', 4, 2, 0, 3]);
    const filtered = await read({ grouped: true, rows: [3, 0] });
    expect([outline(filtered), filtered.rowCount, filtered.groupCount]).toEqual([['Oslo', 0, 3], 2, 1]);
    expect(filtered.lines.slice(1)).toMatchObject([{ number: 3 }, { number: 4 }]);
  });

  it("gives the runtime's frame for a line, wherever the view puts its row", async () => {
    const { service, viewOf, read } = await previewOf('amount / sum(amount) + count(*)');
    for (const grouped of [true, false]) {
      const spec = { grouped, window: { column: 'result', call: 0 } };
      const page = await read(spec, await service.locate({ view: viewOf(spec), row: 2 }));
      const { start, end } = page.inspection!.frame;
      const framed = page.lines.flatMap((line) =>
        line.kind === 'row' && line.position! >= start && line.position! < end ? line.row : [],
      );
      expect(framed.sort()).toEqual([2, 4]);
      expect(page.window).toMatchObject({
        calls: ['sum(amount)', 'count(*)'],
        argumentColumns: ['amount'],
        orderColumns: ['day'],
      });
    }
  });
});

it('writes the view as CSV, and a selection for the clipboard', async () => {
  const { service, viewOf } = await previewOf('my_udf(amount)');
  const csv = await service.text({ view: viewOf({ hidden: ['day'], rows: [1, 3, 4] }), format: 'csv' });
  expect(Buffer.from(await csv!.arrayBuffer()).toString()).toBe(
    "\uFEFFcity,amount,result\r\n'=Rome,5.0,(not previewed)\r\nOslo,,(not previewed)\r\nOslo,-2.0,(not previewed)\r\n",
  );
  const selection = { lines: { start: 0, end: 2 }, columns: { start: 1, end: 3 } };
  expect(await (await service.text({ view: viewOf({}), format: 'tsv', selection }))!.text()).toBe(
    '2024-01-03\t30.0\n2024-01-01\t5.0',
  );
});

it('charts a column along the order, and counts the rows that have no place on it', async () => {
  const { service } = await previewOf('sum(amount)');
  const chart = (await service.chart({ ref: 'window', column: 'amount', firstPartition: 0 }))!;
  const { points } = chart.series.find(({ keys }) => keys[0].value === 'Oslo')!;
  expect(points.map(({ x, y }) => [x, y])).toEqual([
    [Date.UTC(2024, 0, 1), 10],
    [Date.UTC(2024, 0, 3), 30],
    [Date.UTC(2024, 0, 3), null],
  ]);
  expect(chart).toMatchObject({ axis: { kind: 'date', title: 'day' }, partitionCount: 2, unplacedRows: 1 });
});

it('cuts a cell at 500 characters for the grid, and not for the clipboard', async () => {
  const { service, viewOf, read } = await previewOf("repeat('x', 500 + row_number())");
  const selection = { lines: { start: 1, end: 2 }, columns: { start: 3, end: 4 } };
  const page = await read({}, undefined, selection.lines, selection.columns);
  expect(page.lines).toMatchObject([{ cells: [`${'x'.repeat(500)}…`] }]);
  const copied = await service.text({ view: viewOf({}), format: 'tsv', selection });
  expect(await copied!.text()).toBe('x'.repeat(501));
});

describe('a long output', () => {
  const numbers = Array.from({ length: 20_001 }, (_, index) => index);
  const view = { ref: 'window', hidden: ['place'] };

  async function longPreview() {
    const service = previewService(memoryFiles({ 'numbers.csv': ['n', ...numbers].join('\n') }));
    const config = {
      orderBy: [{ expression: 'n', direction: 'asc' }],
      windowUse: [{ target: 'place', expression: 'rank()' }],
    };
    const gems = [
      { id: 'numbers', type: 'Source', config: { format: 'csv', path: 'numbers.csv' } },
      { id: 'window', type: 'WindowFunction', inputs: ['numbers'], config },
    ];
    await service.run({ pipeline: parsePipeline({ version: 1, name: 'p', gems }).pipeline!, sampleRows: 1e5 });
    return service;
  }

  it('is written whole, though in parts', async () => {
    const text = await (await longPreview()).text({ view, format: 'tsv' });
    expect(await text!.text()).toBe(['n', ...numbers].join('\n'));
  });

  it('is charted with at most 600 points', async () => {
    const chart = await (await longPreview()).chart({ ref: 'window', column: 'place', firstPartition: 0 });
    const [{ points }] = chart!.series;
    expect(points.length).toBeLessThanOrEqual(600);
    expect([chart!.thinned, points[0].y, points.at(-1)!.y]).toEqual([true, 1, 20_001]);
  });
});

it("names each gem as it runs for an export's examples, so that a stall can be told from long work", async () => {
  const gems: (string | undefined)[] = [];
  const request = { pipeline: pipelineWith('rank()'), sampleRows: 100 };
  await previewService(NO_FILES).capture(request, { onProgress: ({ gem }) => gems.push(gem) });
  expect(gems.slice(-3)).toEqual(['window', 'kept', undefined]);
});

it('gives a result a new id only when it changes, and keeps what a limited run leaves out', async () => {
  const { service, report: first } = await previewOf('rank()');
  const run = (gem?: string) =>
    service.run({ pipeline: pipelineWith('dense_rank()', '1 / (result - 1) > 0'), sampleRows: 100, gem });
  const limited = await run('window');
  const changed = [...limited.outputs].filter(([ref, { id }]) => first.outputs.get(ref)!.id !== id);
  expect([changed.map(([ref]) => ref), limited.outputs.has('kept'), limited.sourceFacts]).toEqual([
    ['window'],
    true,
    undefined,
  ]);
  const whole = await run();
  expect(whole.outputs.has('kept')).toBe(false);
  expect(whole.findings.filter(({ severity }) => severity === 'error')).toMatchObject([{ gem: 'kept' }]);
});
