import { isNumeric, isOrderable, typeName } from '@gemline/expr';
import type { AnalyzedGem } from '@gemline/gems';
import { formatCells, windowColumns, type Column, type OutputResult, type Preview, type Table } from '@gemline/runtime';
import type { GridColumn } from '../protocol/page';
import type { OutputSummary } from '../protocol/run';

const ROWS_MEASURED = 60;

let resultCount = 0;

/** Unique across restarts of the worker too. */
function newResultId(): string {
  return `${performance.timeOrigin}:${++resultCount}`;
}

/** Among rows spread over the column, because running values grow. */
function longestText(column: Column, timeZone: string): number {
  const format = formatCells(column, timeZone);
  const step = Math.ceil(column.length / ROWS_MEASURED);
  let longest = 0;
  for (let row = column.length - 1; row >= 0; row -= step) longest = Math.max(longest, (format(row) ?? 'null').length);
  return longest;
}

/** What one output of a gem gave. */
export class Output {
  readonly table: Table;
  readonly timeZone: string;
  readonly summary: OutputSummary;
  private described?: readonly GridColumn[];

  constructor(
    readonly preview: Preview,
    readonly gem: AnalyzedGem,
    readonly ref: string,
    { table, sampled, unavailable }: OutputResult,
    earlier: Output | undefined,
  ) {
    this.table = table;
    this.timeZone = preview.environment.timeZone;
    const isUnchanged = earlier?.table === table && earlier.timeZone === this.timeZone;
    this.summary = {
      id: isUnchanged ? earlier.summary.id : newResultId(),
      rowCount: table.rowCount,
      sampled,
      unavailable,
    };
  }

  get columns(): readonly GridColumn[] {
    return (this.described ??= this.describeColumns());
  }

  /** Undefined for a column that is missing or not previewed. */
  valuesOf(name: string): Column | undefined {
    const column = this.table.columns[this.table.schema.findIndex((field) => field.name === name)];
    return column?.storage === 'unavailable' ? undefined : column;
  }

  private describeColumns(): GridColumn[] {
    const { gem, table } = this;
    const windowed = new Set(windowColumns(this.preview, this.ref));
    // The plan's fields and not the table's, which may come from the cache: one that passes through keeps its identity.
    const fields = gem.outputs.find(({ ref }) => ref === this.ref)?.plan.schema ?? table.schema;
    const received = new Set(gem.inputs.flatMap(({ schema }) => schema));
    return table.columns.map((column, index) => {
      const { name, type } = table.schema[index];
      return {
        name,
        type: typeName(type),
        numeric: isNumeric(type),
        sortable: isOrderable(type) && column.storage !== 'unavailable',
        added: gem.inputs.length > 0 && !received.has(fields[index]),
        windowed: windowed.has(name),
        unavailable: column.storage === 'unavailable' ? column.reason : undefined,
        textLength: longestText(column, this.timeZone),
      };
    });
  }
}
