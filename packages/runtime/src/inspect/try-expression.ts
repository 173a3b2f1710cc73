// What the builders ask about the data while the user is still choosing.
import { evaluate } from '../evaluate/evaluate';
import { findField, UnsupportedError } from '@gemline/expr';
import { inputRelations, resolveExpression } from '@gemline/expr/internal';
import { planInputs } from '@gemline/gems';
import type { Column } from '../columns/column';
import { formatCells } from '../columns/read-column';
import { take } from '../columns/take';
import { RowError } from '../errors/row-error';
import type { Preview } from '../session/preview';
import { tally } from './profile-column';

/** An expression over the rows that reach a gem. */
export interface Probe {
  readonly gem: string;
  /** The output that the gem reads. The preview may be from before the gem was added or connected. */
  readonly input: string;
  readonly sql: string;
  /** Another name for a column, as `column_value` is in a bulk change. */
  readonly alias?: { readonly name: string; readonly column: string };
}

const EXAMPLE_ROWS = 200;

/** Computes it over the first of the gem's tables that has its columns, since an earlier step of the gem may make them. */
function compute(preview: Preview, { gem, input, sql, alias }: Probe, rowLimit = Infinity): Column {
  const { analysis, environment, results, steps } = preview;
  const { outputs = [] } = analysis.gems.get(gem) ?? {};
  const nodes = new Set(outputs.map(({ plan }) => plan));
  for (const node of nodes) for (const above of planInputs(node)) nodes.add(above);
  const tables = [results.get(input)?.table, ...[...nodes].reverse().map((node) => steps.get(node))];

  let failure = 'There are no rows to try it on.';
  for (const table of tables.filter((candidate) => candidate !== undefined)) {
    const field = alias && findField(table.schema, alias.column);
    const aliased = field ? [{ columns: [{ name: alias.name, value: { kind: 'column', ...field } as const }] }] : [];
    const relations = [...inputRelations(table.schema), ...aliased];
    const scope = {
      relations,
      placement: { kind: 'row', name: 'an example' } as const,
      semantics: environment,
      parameters: analysis.parameters,
    };
    const { expr, problems } = resolveExpression(sql, scope);
    if (expr)
      return evaluate(expr, table.rowCount > rowLimit ? take(table, Int32Array.from(Array(rowLimit).keys())) : table, {
        environment,
      });
    if (problems[0].code !== 'unknown-column' || table === tables[0]) failure = problems[0].message;
  }
  throw new UnsupportedError(failure);
}

export interface FoundValues {
  /** The most frequent first, as Spark spells them. Null is left out. */
  readonly values: readonly { readonly text: string; readonly count: number }[];
  /** Of all that hold the searched text, listed or not. */
  readonly distinctCount: number;
  readonly nullCount: number;
}

/** Throws where the expression has no values. */
export function findValues(preview: Preview, probe: Probe, search: string, limit: number): FoundValues {
  const column = compute(preview, probe);
  const { values, counts } = tally(column);
  const format = formatCells(values, preview.environment.timeZone);
  const all = Array.from(counts, (count, index) => ({ text: format(index), count }));
  const found = all.filter(
    (value): value is FoundValues['values'][number] =>
      value.text?.toLowerCase().includes(search.toLowerCase()) ?? false,
  );
  return {
    values: found.sort((a, b) => b.count - a.count).slice(0, limit),
    distinctCount: found.length,
    nullCount: all.find(({ text }) => text === null)?.count ?? 0,
  };
}

export type Example = { readonly before: string | null; readonly after: string | null } | { readonly failure: string };

/** What the expression makes of a row in which `subject` has a value. */
export function findExample(preview: Preview, probe: Probe, subject: string): Example | undefined {
  try {
    const [before, after] = [subject, probe.sql].map((sql) => compute(preview, { ...probe, sql }, EXAMPLE_ROWS));
    const [input, output] = [before, after].map((column) => formatCells(column, preview.environment.timeZone));
    const rows = [...Array(before.length).keys()];
    const row =
      rows.find((at) => input(at) !== null && input(at) !== output(at)) ??
      rows.find((at) => input(at) !== output(at)) ??
      rows.at(0);
    return row === undefined ? undefined : { before: input(row), after: output(row) };
  } catch (error) {
    if (error instanceof RowError || error instanceof UnsupportedError) return { failure: error.message };
    throw error;
  }
}
