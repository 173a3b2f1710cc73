import type { Pipeline } from '@gemline/gems';
import { pipelineOf, table } from '@gemline/gems/testing';

export type Cell = null | boolean | number | string;

/** A gem in a chain, which supplies what it leaves out. */
export interface GemSketch {
  readonly type: string;
  readonly config?: unknown;
  /** By default `gem` and its place in the chain, from 0. */
  readonly id?: string;
  /** The gem before it by default, unless it is a Table or a Source. */
  readonly inputs?: readonly string[];
  readonly dismissed?: readonly string[];
}

export function chainOf(sketches: readonly GemSketch[], timeZone = 'UTC'): Pipeline {
  const idOf = (index: number): string => sketches[index].id ?? `gem${index}`;
  const gems = sketches.map((sketch, index) => ({
    inputs: sketch.type === 'Table' || sketch.type === 'Source' ? [] : [idOf(index - 1)],
    ...sketch,
    id: idOf(index),
  }));
  return pipelineOf(gems, { settings: { timeZone } });
}

/** A Table of one column. */
export function column(name: string, type: string, cells: readonly Cell[]): GemSketch {
  return table(
    `${name}_values`,
    { [name]: type },
    cells.map((cell) => [cell]),
  );
}

/** Three gems, of which the last is `numbers`: a column `x` that counts from 0. */
export function numbers(count: number): GemSketch[] {
  return [
    column('x', 'int', [0]),
    reformat({ x: `sequence(0, ${count - 1})` }),
    { id: 'numbers', type: 'FlattenSchema', config: { steps: [{ column: 'x' }] } },
  ];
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
