import { formatValue, literalSql, STRING, type DataType, type Schema, type Value } from '@gemline/expr';
import { caster, semanticsIn } from '@gemline/expr/internal';
import type { NamedExpr } from '@gemline/gems';
import { columnCode } from '../expressions/column-code';
import { schemaCode, type ExpressionContext } from '../expressions/expression-context';
import { SPARK_SQL } from '../scala/scala-statements';
import { atom, call, listPieces, longText, member, method, type Code } from '../syntax';
import type { OperationContext } from './operation-context';

type Rows = readonly (readonly Value[])[];
type ValuesContext = Pick<OperationContext, 'job' | 'bind'>;

const NATIVE_TYPES = ['string', 'boolean', 'int', 'bigint', 'double', 'void'];
/** No text casts to these. */
const SQL_ONLY_TYPES = ['array', 'map', 'struct', 'binary', 'calendarInterval'];
/** A JVM method holds 64 kB of code, and a cell takes up to 20 bytes of it. */
const CELLS_PER_METHOD = 2000;

function cellText(value: Value, type: DataType, timeZone: string): string {
  const text = formatValue(value, type, timeZone) ?? '';
  // When clocks go back, a local time names two instants.
  const isAmbiguous = type.kind === 'timestamp' && caster(STRING, type, semanticsIn(timeZone))(text) !== value;
  return isAmbiguous ? `${formatValue(value, type, 'UTC')}Z` : text;
}

function cellCode(value: Value, type: DataType, { job: { dialect, analysis } }: ValuesContext): Code {
  if (value === null) return dialect.null;
  if (!NATIVE_TYPES.includes(type.kind)) return dialect.string(cellText(value, type, analysis.timeZone));
  return dialect.constant(value, type) ?? atom(String(value));
}

function pythonFrame(cells: readonly Code[][], schema: Code, { bind }: ValuesContext): Code {
  const items = cells.map((row): Code => ({ kind: 'tuple', items: row }));
  const literal: Code = { kind: 'list', items, onePerLine: items.length > 1 };
  return method(
    atom('spark'),
    'createDataFrame',
    items.length > 0 ? bind('rows', literal) : literal,
    bind('schema', schema),
  );
}

function scalaFrame(cells: readonly Code[][], schema: Code, { bind }: ValuesContext): Code {
  const row = atom('Row', { module: SPARK_SQL, name: 'Row' });
  const rowsOf = (part: readonly Code[][]): Code => ({
    kind: 'list',
    items: part.map((items) => call(row, ...items)),
    onePerLine: part.length > 1,
  });
  const size = Math.ceil(CELLS_PER_METHOD / (cells[0]?.length ?? 1));
  // Each function literal compiles to a method of its own.
  const parts = Array.from({ length: Math.ceil(cells.length / size) }, (_, index): Code => ({
    kind: 'lambda',
    parameters: [],
    body: rowsOf(cells.slice(index * size, (index + 1) * size)),
  }));
  const rows = parts.length > 1 ? method({ kind: 'list', items: parts }, 'flatMap', atom('_.apply()')) : rowsOf(cells);
  const sequence = bind('rows', cells.length > 0 ? rows : member(atom('Seq'), 'empty[Row]'));
  const structType = atom('StructType', { module: `${SPARK_SQL}.types`, name: 'StructType' });
  const arrays = { module: 'java.util', name: 'Arrays' };
  const javaList = atom(`Arrays.asList(${sequence.text}: _*)`, arrays, ...row.imports);
  return method(atom('spark'), 'createDataFrame', javaList, bind('schema', method(structType, 'fromDDL', schema)));
}

function sqlFrame(schema: Schema, rows: Rows, { job: { dialect, analysis }, bind }: ValuesContext): Code {
  const tuples = rows.map((row) => {
    const cells = row.map((value, column) => literalSql(value, schema[column].type, analysis.timeZone));
    // A lone struct in parentheses would be taken for the row itself.
    return cells.length === 1 ? `struct(${cells[0]})` : `(${cells.join(', ')})`;
  });
  const query = bind('query', longText(['VALUES ', ...listPieces(tuples)], dialect));
  return method(method(atom('spark'), 'sql', query), 'toDF', ...schema.map(({ name }) => dialect.string(name)));
}

/**
 * A DataFrame of given rows. Dates, decimals and their like are written as text and cast by Spark: the languages' own
 * values would go through the machine's time zone and calendar.
 */
export function valuesCode(schema: Schema, rows: Rows, context: ValuesContext): Code {
  const { dialect } = context.job;
  if (rows.length > 0 && schema.some(({ type }) => SQL_ONLY_TYPES.includes(type.kind)))
    return sqlFrame(schema, rows, context);
  const asText = rows.length > 0 ? schema.filter(({ type }) => !NATIVE_TYPES.includes(type.kind)) : [];
  const written = schema.map((field) => (asText.includes(field) ? { ...field, type: STRING } : field));
  const cells = rows.map((row) => row.map((value, column) => cellCode(value, schema[column].type, context)));
  const frame = (dialect.language === 'python' ? pythonFrame : scalaFrame)(
    cells,
    schemaCode(written, dialect),
    context,
  );
  const casts = asText.map(({ name, type }) => ({
    name,
    expr: { kind: 'cast', mode: 'cast', type, operand: { kind: 'column', name, type: STRING } } as const,
  }));
  return casts.length > 0 ? extendCode(context.bind('table', frame), casts, { job: context.job }) : frame;
}

export function extendCode(input: Code, columns: readonly NamedExpr[], context: ExpressionContext): Code {
  const entries = columns.map(
    ({ name, expr }) => [context.job.dialect.string(name), columnCode(expr, context)] as const,
  );
  return entries.length === 1
    ? method(input, 'withColumn', ...entries[0])
    : method(input, 'withColumns', { kind: 'map', entries });
}
