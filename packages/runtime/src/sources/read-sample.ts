import {
  jobReadsLikeSample,
  outputSchema,
  sameName,
  scannedSchema,
  type Reading,
  type ReadOptions,
  type SourceConfig,
  type SourceFacts,
} from '@gemline/gems';
import { SecondGuess, SourceError } from './errors';
import { checkUnpackedLines } from './files';
import type { OpenSource } from './open-source';
import type { SourceSample } from './source-sample';
import { firstRows, wholePartitions } from './take-sample';
import { TypedReader, type TypedBatch } from './typed-reader';

/** Types are detected on at least this many rows, so that a tiny sample sees the types that the job will use. */
const DETECTION_ROWS = 10_000;
const MALFORMED_ROWS_SHOWN = 50;

function keyColumns({ columns }: Reading, names: readonly string[]): number[] {
  return names.map((name) => {
    const index = columns.findIndex((column) => sameName(column.name, name));
    if (index >= 0) return index;
    const known = columns.map((column) => column.name).join(', ');
    throw new SourceError('unknown-column', `There is no column ${name} to sample by. The columns are ${known}.`);
  });
}

/** Reads as much of an open file as the sample needs. */
export async function readSample(open: OpenSource, config: SourceConfig, sampleRows: number): Promise<SourceSample> {
  const { format, request, reader } = open;
  // One more row tells whether the file goes on.
  const batchRows = Math.max(sampleRows, DETECTION_ROWS) + 1;
  if (format === 'csv') await checkUnpackedLines(request.files, request.parts, batchRows);
  const first = await reader.next(batchRows);
  const typed = new TypedReader(request, reader, format, config.schema ?? [], first);
  const { reading } = typed;

  async function* batches(): AsyncGenerator<TypedBatch> {
    for (let batch = first; ; batch = await reader.next(batchRows)) {
      yield typed.convert(batch);
      if (batch.rowCount < batchRows) return;
    }
  }
  const { rows, isCut } = config.sampleKeys?.length
    ? await wholePartitions(batches(), keyColumns(reading, config.sampleKeys), sampleRows)
    : firstRows(typed.convert(first), sampleRows);
  // Rows past the first batch may need other options, and with them other scanned types.
  const found = { ...reader.options(), ...request.guesses, ...request.options };
  const changed = Object.entries(found).filter(
    ([name, value]) => name !== 'invalidValues' && value !== reading.options[name as keyof ReadOptions],
  );
  if (changed.length > 0) throw new SecondGuess(Object.fromEntries(changed));
  reader.finish();
  typed.finish();

  const { issues, tallies, copyReason } = request.log;
  const count = tallies.reduce((total, tally) => total + tally.count, 0);
  const malformed = { count, rows: tallies.flatMap((tally) => tally.rows).slice(0, MALFORMED_ROWS_SHOWN) };
  const facts: SourceFacts = { reading, issues, copyReason, ...(count > 0 && { malformed }) };
  const table = jobReadsLikeSample(config, facts)
    ? { schema: scannedSchema(reading), columns: rows.scanned }
    : { schema: outputSchema(reading), columns: rows.converted.filter((_, index) => !reading.columns[index].skip) };
  // A sample file stands for more data, even when all of it is read.
  return { facts, table: { ...table, rowCount: rows.rowCount }, sampled: isCut || Boolean(config.samplePath) };
}
