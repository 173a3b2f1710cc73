import { analyzePipeline, hasErrors, pipelineSchema, type Pipeline } from '@gemline/gems';
import { cellReader, PreviewSession, ResultCache, runAnalysis, type Preview, type Table } from '@gemline/runtime';
import { diskFiles } from '../../apps/api/src/disk/disk-files';
import { checksumOf, type Case, type Checksum } from '../cases/case';
import type { DataSet } from '../data';
import { timed } from '../measure';
import type { Engine } from './engine';

function pipelineOn(data: readonly DataSet[], gems: readonly object[]): Pipeline {
  const sources = data.map(({ name, csv, schema }) => ({
    id: name,
    type: 'Source',
    config: { format: 'csv', path: csv, schema },
  }));
  return pipelineSchema.parse({ version: 1, name: 'bench', gems: [...sources, ...gems] });
}

/** Reads the files and runs the gems in a new session, on every row. */
export function previewAfresh(data: readonly DataSet[], gems: readonly object[] = []): Promise<Preview> {
  const sampleRows = Math.max(...data.map(({ rowCount }) => rowCount));
  return new PreviewSession(diskFiles('.')).run(pipelineOn(data, gems), { sampleRows });
}

export function tableOf({ results, diagnostics }: Preview, ref: string): Table {
  const table = results.get(ref)?.table;
  if (table && !hasErrors(diagnostics)) return table;
  throw new Error(`${ref} was not previewed: ${diagnostics.map(({ message }) => message).join(' ')}`);
}

function numberReader({ schema, columns }: Table, name: string): (row: number) => number | null {
  const column = columns[schema.findIndex((field) => field.name === name)];
  const [read, unit] = [cellReader(column), column.type.kind === 'decimal' ? 10 ** column.type.scale : 1];
  return (row) => (read(row) === null ? null : Number(read(row)) / unit);
}

export function checksumOfTable(table: Table, { key, result }: Pick<Case, 'key' | 'result'>): Checksum {
  const keyAt = key === undefined ? (row: number): number => row : numberReader(table, key);
  return checksumOf(table.rowCount, (row) => keyAt(row) ?? 0, numberReader(table, result));
}

/** The runtime keeps what it learns about a column's strings for as long as the column lives, and a run must not gain by that. */
function asIfJustRead(table: Table): Table {
  const columns = table.columns.map((column) =>
    column.storage === 'dictionary' ? { ...column, dictionary: [...column.dictionary] } : { ...column },
  );
  return { ...table, columns };
}

/** A run is a whole preview with an empty cache: analysis, the gem, and its advice. */
export async function gemline(data: readonly DataSet[]): Promise<Engine> {
  const loaded = await previewAfresh(data);
  const facts = new Map(Array.from(loaded.sources, ([id, source]) => [id, source.facts]));
  return {
    name: 'Gemline',
    async run(job) {
      const pipeline = pipelineOn(data, [{ id: 'job', ...job.gem }]);
      const sources = new Map(
        Array.from(loaded.sources, ([id, source]) => [id, { ...source, table: asIfJustRead(tableOf(loaded, id)) }]),
      );
      const { result, milliseconds } = await timed(() =>
        runAnalysis(analyzePipeline(pipeline, facts), sources, new ResultCache()),
      );
      return { milliseconds, checksum: () => checksumOfTable(tableOf(result, 'job'), job) };
    },
    close() {},
  };
}
