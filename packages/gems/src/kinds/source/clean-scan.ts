import { canCast, DATE, INT, isDatetime, sameType, typeName, type DataType, type Expr } from '@gemline/expr';
import type { ConfigPath } from '../../model';
import { columnOf, filter, literalOf, project, type Plan } from '../../plan';
import type { ColumnReading, Reading } from '../formats/source-facts';
import { allOf, type Lowering } from '../rules';
import { amountRewrites, parseAmountFormat, SPARK_FIRST_YEAR, splitDateFormat } from './spelled-values';
import { NUMBER_FORMATS, SERIAL_DATE_EPOCH, SERIAL_DATE_FORMAT } from './value-formats';

/** Above this, a chain of ORs is split in two, so that a wide file makes no deep expression. */
const LONGEST_CHAIN = 32;

const CENTURY: Expr = { kind: 'literal', type: { kind: 'yearMonthInterval', start: 'year', end: 'year' }, value: 1200 };

type Operand = Expr | undefined;

/** Builds calls that stay undefined once one of them has been refused. */
function callsAt(lowering: Lowering, path: ConfigPath): (name: string, ...args: (Operand | string)[]) => Operand {
  return (name, ...args) => {
    const operands = allOf(args.map((arg) => (typeof arg === 'string' ? literalOf(arg) : arg)));
    return operands && lowering.call(name, operands, path);
  };
}

function convertColumn(lowering: Lowering, column: ColumnReading, path: ConfigPath, lenient: boolean): Operand {
  const { type, format, scanned } = column;
  const call = callsAt(lowering, path);
  const cast = (operand: Operand, to: DataType = type): Operand => {
    if (!operand || sameType(operand.type, to)) return operand;
    if (canCast(operand.type, to)) return { kind: 'cast', operand, type: to, mode: lenient ? 'try' : 'cast' };
    const message = `${column.name} holds ${typeName(operand.type)}, which Spark cannot convert to ${typeName(to)}.`;
    return lowering.fail('type-mismatch', message, path);
  };

  let value: Operand = columnOf(scanned);
  if (scanned.type.kind !== 'string') return cast(value);
  if (column.trim) value = call('trim', value);
  for (const text of column.nullValues ?? []) value = call('nullif', value, text);
  if (!format) return cast(value);
  if (format === SERIAL_DATE_FORMAT) {
    return cast(call('date_add', { kind: 'literal', type: DATE, value: SERIAL_DATE_EPOCH }, cast(value, INT)));
  }
  if (isDatetime(type)) {
    const { pattern, firstYear = SPARK_FIRST_YEAR } = splitDateFormat(format);
    const parse = ({ kind }: DataType): Operand => call(lenient ? 'try_to_timestamp' : `to_${kind}`, value, pattern);
    if (firstYear === SPARK_FIRST_YEAR) return cast(parse(type));
    // The zone comes in last, since its summer time differs from one century to the other.
    const wallType: DataType = type.kind === 'date' ? type : { kind: 'timestamp_ntz' };
    const parsed = cast(parse(wallType), wallType);
    const isTooLate = call('>', call('year', parsed), literalOf(firstYear + 99));
    return cast(call('if', isTooLate, call('-', parsed, CENTURY), parsed));
  }
  const amount = parseAmountFormat(format);
  if (!amount) return cast(value);
  for (const [pattern, replacement] of amountRewrites(amount))
    value = call('regexp_replace', value, pattern, replacement);
  return cast(NUMBER_FORMATS.get(amount.digits)?.decimalMark === ',' ? call('replace', value, ',', '.') : value);
}

function anyHasValue(lowering: Lowering, columns: readonly ColumnReading[]): Operand {
  const call = callsAt(lowering, ['options', 'skipEmptyRows']);
  const half = Math.ceil(columns.length / 2);
  const terms =
    columns.length > LONGEST_CHAIN
      ? [columns.slice(0, half), columns.slice(half)].map((part) => anyHasValue(lowering, part))
      : columns.map(({ scanned }) => call('isnotnull', columnOf(scanned)));
  return terms.reduce((left, right) => call('or', left, right));
}

/** Adds what Spark's reader cannot do by options: it skips empty rows, and reads numbers and dates as they are spelled. */
export function cleanScan(lowering: Lowering, scan: Plan, { columns, options }: Reading): Plan | undefined {
  const inFile = columns.filter(({ partition }) => !partition);
  const hasValue = options.skipEmptyRows && anyHasValue(lowering, inFile);
  const rows = hasValue ? filter(scan, { expr: hasValue }) : scan;
  const outputs = allOf(
    columns.flatMap((column, index) => {
      if (column.skip) return [];
      const path = ['schema', index, 'type'];
      const expr = convertColumn(lowering, column, path, options.invalidValues === 'null');
      return [expr && { name: column.name, expr, path }];
    }),
  );
  if (!outputs) return undefined;
  const isUnchanged =
    outputs.length === columns.length &&
    outputs.every(({ name, expr }) => expr.kind === 'column' && expr.name === name);
  return isUnchanged ? rows : project(rows, outputs);
}
