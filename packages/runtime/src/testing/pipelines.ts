import { hasErrors, pipelineSchema, type Pipeline } from '@gemline/gems';
import { formatRows } from '../columns/format-rows';
import { rowRange } from '../columns/masks';
import type { FileAccess } from '../file-access';
import type { Preview } from '../session/preview';
import { PreviewSession } from '../session/preview-session';

export type Cell = null | boolean | number | string;

export interface GemSketch {
  readonly type: string;
  readonly config: object;
  /** `gem0`, `gem1`... by default. */
  readonly id?: string;
  /** The gem before it by default, unless it is a Table or a Source. */
  readonly inputs?: readonly string[];
  readonly dismissed?: readonly string[];
}

export const NO_FILES: FileAccess = {
  stat: () => Promise.resolve(undefined),
  read: () => Promise.resolve(new Uint8Array()),
  list: () => Promise.resolve([]),
};

/** `columns` is like `id int, amount decimal(10,2)`. */
export function table(columns: string, rows: readonly (readonly Cell[])[]): GemSketch {
  const fields = columns
    .split(', ')
    .map((column) => ({ name: column.split(' ')[0], type: column.replace(/^\S+ /, '') }));
  return { type: 'Table', config: { columns: fields, rows } };
}

export function targets(expressions: Readonly<Record<string, string>>): { target: string; expression: string }[] {
  return Object.entries(expressions).map(([target, expression]) => ({ target, expression }));
}

export function reformat(expressions: Readonly<Record<string, string>>): GemSketch {
  return { type: 'Reformat', config: { columns: targets(expressions) } };
}

export function filter(condition: string): GemSketch {
  return { type: 'Filter', config: { condition } };
}

export function aggregate(
  keys: readonly string[],
  expressions: Readonly<Record<string, string>>,
  pivot?: object,
): GemSketch {
  return {
    type: 'Aggregate',
    config: { groupBy: keys.map((key) => ({ target: key, expression: key })), aggregates: targets(expressions), pivot },
  };
}

/** Keys are like `day` or `day desc`. */
export function orderKeys(keys: readonly string[]): object[] {
  return keys.map((key) => ({
    expression: key.replace(/ desc$/, ''),
    direction: key.endsWith(' desc') ? 'desc' : 'asc',
  }));
}

export function windowGem(
  partitionBy: readonly string[],
  orderBy: readonly string[],
  uses: Readonly<Record<string, string>>,
  frame?: object,
): GemSketch {
  return {
    type: 'WindowFunction',
    config: { partitionBy, orderBy: orderKeys(orderBy), frame, windowUse: targets(uses) },
  };
}

export function pipelineOf(sketches: readonly GemSketch[], timeZone = 'UTC'): Pipeline {
  const idOf = (index: number): string => sketches[index].id ?? `gem${index}`;
  const gems = sketches.map((sketch, index) => ({
    id: idOf(index),
    inputs: sketch.type === 'Table' || sketch.type === 'Source' ? [] : [idOf(index - 1)],
    ...sketch,
  }));
  return pipelineSchema.parse({ version: 1, name: 'test', settings: { timeZone }, gems });
}

export function previewOf(sketches: readonly GemSketch[], timeZone?: string): Promise<Preview> {
  return new PreviewSession(NO_FILES).run(pipelineOf(sketches, timeZone));
}

/** The last gem's rows, as Spark spells them. Throws the first error, with its code. */
export function lastRows({ analysis, results, diagnostics }: Preview): (string | null)[][] {
  const result = results.get(analysis.pipeline.gems[analysis.pipeline.gems.length - 1].id);
  if (result && !hasErrors(diagnostics))
    return formatRows(result.table, analysis.timeZone, rowRange(result.table.rowCount));
  const error = diagnostics.find(({ severity }) => severity === 'error');
  throw new Error(`${error?.code}: ${error?.message}`);
}

export async function rowsOf(sketches: readonly GemSketch[], timeZone?: string): Promise<(string | null)[][]> {
  return lastRows(await previewOf(sketches, timeZone));
}

/** The last column of the last gem. */
export async function columnOf(sketches: readonly GemSketch[], timeZone?: string): Promise<(string | null)[]> {
  return (await rowsOf(sketches, timeZone)).map((row) => row[row.length - 1]);
}
