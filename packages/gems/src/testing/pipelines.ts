import { typeName } from '@gemline/expr';
import { analyzePipeline } from '../analysis/analyze-pipeline';
import type { Diagnostic } from '../diagnostics/diagnostic';
import { parsePipeline } from '../file/parse-pipeline';
import type { Pipeline } from '../model/pipeline';

/** A gem as a file would hold it. */
export interface GemJson {
  readonly id: string;
  readonly type: string;
  readonly [key: string]: unknown;
}

/** A Table gem, from columns written as `{ name: 'type' }`. */
export function table(id: string, columns: Record<string, string>, rows: unknown[][] = []): GemJson {
  return {
    id,
    type: 'Table',
    config: { columns: Object.entries(columns).map(([name, type]) => ({ name, type })), rows },
  };
}

export function gem(id: string, type: string, inputs: string[], config: object = {}): GemJson {
  return { id, type, inputs, config };
}

export const ORDERS = table(
  'orders',
  { order_id: 'int', customer_id: 'int', city: 'string', placed: 'date', amount: 'decimal(8,2)' },
  [
    [1, 7, 'Lyon', '2025-03-01', '10.50'],
    [2, 7, 'Lyon', '2025-03-04', null],
    [3, 7, 'Nice', '2025-03-11', '20.00'],
    [4, 8, 'Nice', '2025-03-02', '50.25'],
    [5, 8, 'Lyon', '2025-03-07', '40.00'],
  ],
);

export function pipelineOf(gems: readonly GemJson[], rest: object = {}): Pipeline {
  const { pipeline, diagnostics } = parsePipeline({ version: 1, name: 'test', gems, ...rest });
  if (!pipeline) throw new Error(diagnostics[0].message);
  return pipeline;
}

/** The orders, and one gem named `subject` below them. */
export function belowOrders(type: string, config: object): Pipeline {
  return pipelineOf([ORDERS, gem('subject', type, ['orders'], config)]);
}

export function diagnosticsOf(pipeline: Pipeline): readonly Diagnostic[] {
  return analyzePipeline(pipeline).diagnostics;
}

/** Each error as `code at path`. */
export function errorsOf(pipeline: Pipeline): string[] {
  return diagnosticsOf(pipeline)
    .filter(({ severity }) => severity === 'error')
    .map(({ code, path, gem: id }) => `${code} at ${path?.join('.') ?? id}`);
}

/** The last gem's columns as `name type`, for each of its outputs. */
export function schemasOf(pipeline: Pipeline): string[] {
  const { gems, diagnostics } = analyzePipeline(pipeline);
  const last = [...gems.values()].at(-1);
  if (last?.status !== 'ready') throw new Error(JSON.stringify(diagnostics));
  return last.outputs.map(({ plan }) => plan.schema.map(({ name, type }) => `${name} ${typeName(type)}`).join(', '));
}
