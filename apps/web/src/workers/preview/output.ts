import { isNumeric, isOrderable, typeName } from '@gemline/expr';
import type { AnalyzedGem } from '@gemline/gems';
import { formatCells, windowColumns, type Column, type OutputResult, type Preview, type Table } from '@gemline/runtime';
import type { GridColumn } from '../protocol/page';
import type { OutputSummary } from '../protocol/run';

/** The names of the columns in an output that its gem computed or renamed. A gem without inputs adds nothing. */
export function addedColumns({ inputs, outputs }: AnalyzedGem, outputRef: string): Set<string> {
  const plan = outputs.find(({ ref }) => ref === outputRef)?.plan;
  if (!plan || inputs.length === 0) return new Set();
  // A field that passes through a plan keeps its identity, but a projection makes new ones even of those that it lists.
  const listed = plan.kind === 'project' ? plan.columns : [];
  const copied = new Set(
    listed.flatMap(({ name, expr }) => (expr.kind === 'column' && expr.name === name ? name : [])),
  );
  const fields = plan.kind === 'project' ? plan.input.schema.filter(({ name }) => copied.has(name)) : plan.schema;
  const received = new Set(inputs.flatMap(({ schema }) => schema));
  const passed = new Set(fields.flatMap((field) => (received.has(field) ? field.name : [])));
  return new Set(plan.schema.flatMap(({ name }) => (passed.has(name) ? [] : name)));
}

const ROWS_MEASURED = 60;
/** More than fill a column before the user widens it. */
const CHARACTERS_MEASURED = 80;

let resultCount = 0;

/** Unique across restarts of the worker too. */
function newResultId(): string {
  return `${performance.timeOrigin}:${++resultCount}`;
}

/** Among the first rows, which are seen first, and rows spread over the column, because running values grow. */
function longestText(column: Column, timeZone: string): string {
  const format = formatCells(column, timeZone);
  const step = Math.ceil(column.length / ROWS_MEASURED);
  let longest = '';
  const measure = (row: number): void => {
    const text = format(row) ?? 'null';
    if (text.length > longest.length) longest = text;
  };
  for (let row = 0; row < Math.min(column.length, ROWS_MEASURED); row++) measure(row);
  for (let row = column.length - 1; row >= ROWS_MEASURED; row -= step) measure(row);
  return longest.slice(0, CHARACTERS_MEASURED);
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
    const added = addedColumns(gem, this.ref);
    return table.columns.map((column, index) => {
      const { name, type } = table.schema[index];
      return {
        name,
        type: typeName(type),
        numeric: isNumeric(type),
        sortable: isOrderable(type) && column.storage !== 'unavailable',
        added: added.has(name),
        windowed: windowed.has(name),
        unavailable: column.storage === 'unavailable' ? column.reason : undefined,
        longestText: longestText(column, this.timeZone),
      };
    });
  }
}
