import { typeName, type Value } from '@gemline/expr';
import type { Analysis, AnalyzedGem, CapturedGem, CapturedRows } from '@gemline/gems';
import { ResultCache } from '../cache/result-cache';
import { cellReader, type Table } from '../columns';
import { findUndetermined } from '../inspect/find-undetermined';
import type { Preview } from '../session/preview';
import { runAnalysis } from '../session/run-analysis';
import { exampleRows } from './example-rows';

/** Rows that hold the time must not change from one export to the next. This is 2025-01-01. */
const FIXED_NOW = 1_735_689_600_000_000n;

/** More than anyone would read in a test. */
const MOST_OUTPUT_ROWS = 200;

/** A column that is not previewed is captured as nulls. */
function capture({ schema, columns }: Table, rows: readonly number[], kept = [...schema.keys()]): CapturedRows {
  const readers = kept.map((index) =>
    columns[index].storage === 'unavailable' ? (): Value => null : cellReader(columns[index]),
  );
  return { schema: kept.map((index) => schema[index]), rows: rows.map((row) => readers.map((read) => read(row))) };
}

/** The gem alone, below tables of the captured rows. */
function isolate(gem: AnalyzedGem, inputs: readonly CapturedRows[], analysis: Analysis): Analysis {
  const tables = inputs.map((rows, port): AnalyzedGem => {
    const id = `${gem.gem.id}, input ${port}`;
    const table = { id, type: 'Table' as const, inputs: [], config: { columns: [], rows: [] } };
    return { ...gem, gem: table, inputs: [], outputs: [{ ref: id, plan: { kind: 'values', ...rows } }] };
  });
  const subject = { ...gem, inputs: gem.inputs.map((input, port) => ({ ...input, ref: tables[port].gem.id })) };
  return { ...analysis, gems: new Map([...tables, subject].map((analyzed) => [analyzed.gem.id, analyzed])) };
}

async function captureGem(
  gem: AnalyzedGem,
  { analysis, results, environment }: Preview,
): Promise<CapturedGem | undefined> {
  const tables = gem.inputs.flatMap(({ ref }) => results.get(ref)?.table ?? []);
  const hasUnknownType = tables.some(({ schema }) =>
    schema.some(({ type }) => /\bunknown\b(?!:)/.test(typeName(type))),
  );
  if (tables.length < gem.inputs.length || hasUnknownType) return undefined;
  const inputs = exampleRows(gem, tables, environment).map((rows, port) => capture(tables[port], rows));

  const alone = await runAnalysis(isolate(gem, inputs, analysis), new Map(), new ResultCache(), { now: FIXED_NOW });
  const undetermined = findUndetermined(alone);
  const outputs = gem.outputs.map(({ ref }) => {
    const table = alone.results.get(ref)?.table;
    const open = undetermined.get(ref);
    if (!table || !open || open.rows || table.rowCount > MOST_OUTPUT_ROWS) return undefined;
    const kept = [...table.schema.keys()].filter(
      (index) => table.columns[index].storage !== 'unavailable' && !open.columns.has(index),
    );
    return kept.length > 0 ? capture(table, [...Array(table.rowCount).keys()], kept) : undefined;
  });
  return outputs.some(Boolean) ? { gem: gem.gem.id, inputs, outputs } : undefined;
}

/** A small example for each gem whose answer is known. Sources, Targets and Scripts reach outside the job, and get none. */
export async function captureGems({
  analysis,
  sources,
}: Pick<Preview, 'analysis' | 'sources'>): Promise<CapturedGem[]> {
  const preview = await runAnalysis(analysis, sources, new ResultCache(), { now: FIXED_NOW });
  const captured: CapturedGem[] = [];
  for (const gem of analysis.gems.values()) {
    if (gem.status !== 'ready' || ['Source', 'Target', 'Script'].includes(gem.gem.type)) continue;
    const example = await captureGem(gem, preview);
    if (example) captured.push(example);
  }
  return captured;
}
