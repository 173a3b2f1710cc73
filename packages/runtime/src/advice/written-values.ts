import {
  containsKind,
  daysFromCivil,
  fromLocalMicros,
  MICROS_PER_DAY,
  toLocalMicros,
  type DataType,
  type MapValue,
  type Value,
} from '@gemline/expr';
import { counted, type Finding, type WritePlan, type WriteSpec } from '@gemline/gems';
import { contentKey } from '../cache/content-key';
import { cellReader, type Column, type Table } from '../columns';
import type { AdviceContext } from './evidence';

/** Values of the sample that the files of a Target do not give back. The gem's rules cover whole types. */

const CODE = 'reads-back-differently';
const ROWS_SHOWN = 100;
const COLUMNS_NAMED = 5;

/** Spark's name for the folder of a null. */
const NULL_FOLDER = '__HIVE_DEFAULT_PARTITION__';

/** The days that the change to the Gregorian calendar skipped. */
const [FIRST_SKIPPED, LAST_SKIPPED] = [daysFromCivil(1582, 10, 5), daysFromCivil(1582, 10, 14)];

const BEYOND_ENCODING: ReadonlyMap<string, RegExp> = new Map([
  ['us-ascii', /\P{ASCII}/u],
  ['iso-8859-1', /[\u0100-\uffff]/],
]);

/** One way in which single values change. */
interface Loss {
  readonly kind: DataType['kind'];
  readonly severity?: 'info';
  affects(value: Value): boolean;
  /** What the column has, and what becomes of it. */
  readonly what: string;
  readonly outcome: string;
}

function textLoss(affects: (text: string) => boolean, what: string, outcome: string): Loss {
  return { kind: 'string', affects: (value) => affects(value as string), what, outcome };
}

/** Undefined where it is not set, and null where only the job knows it. */
function optionOf({ options }: WriteSpec, ...names: string[]): string | null | undefined {
  const [, pieces] = Object.entries(options).findLast(([name]) => names.includes(name.toLowerCase())) ?? [];
  return pieces && (pieces.every((piece) => typeof piece === 'string') ? pieces.join('') : null);
}

function encodingLosses(write: WriteSpec): Loss[] {
  const encoding = optionOf(write, 'encoding', 'charset') ?? '';
  const beyond = BEYOND_ENCODING.get(encoding.toLowerCase());
  if (!beyond) return [];
  return [
    textLoss(
      (text) => beyond.test(text),
      `characters that ${encoding} lacks`,
      'Each is written as a question mark. Write UTF-8.',
    ),
  ];
}

function csvLosses(write: WriteSpec): Loss[] {
  const nullValue = optionOf(write, 'nullvalue');
  const sep = optionOf(write, 'sep', 'delimiter') ?? ',';
  const breaksLine = (text: string): boolean => /[\r\n]/.test(text);
  const likeNull = nullValue
    ? textLoss((text) => text === nullValue, `the text ${nullValue}`, 'It is the nullValue, and reads back as null.')
    : textLoss(
        (text) => text === '' && nullValue !== null,
        'empty text',
        'It reads back from CSV as null. To keep the two apart, write and read with a nullValue such as \\N.',
      );
  const splitsRow: Loss =
    optionOf(write, 'quote') === ''
      ? textLoss(
          (text) => breaksLine(text) || text.includes(sep),
          'a separator or a line break',
          'Without quotes, it splits the row. Remove the option quote.',
        )
      : {
          ...textLoss(
            breaksLine,
            'line breaks',
            'A Source detects them, and another Spark job needs the option multiLine.',
          ),
          severity: 'info',
        };
  return [likeNull, splitsRow, ...encodingLosses(write)];
}

function orcLosses(timeZone: string): Loss[] {
  const isSkipped = (day: number): boolean => day >= FIRST_SKIPPED && day <= LAST_SKIPPED;
  const dayOf = (micros: bigint): number =>
    Math.floor(Number(toLocalMicros(micros, timeZone)) / Number(MICROS_PER_DAY));
  const loss = {
    what: 'days from 5 to 14 October 1582',
    outcome: "ORC's calendar lacks them, and they read back as the 15th. Choose Parquet.",
  };
  return [
    { ...loss, kind: 'date', affects: (day) => isSkipped(day as number) },
    { ...loss, kind: 'timestamp', affects: (micros) => (micros as bigint) < 0n && isSkipped(dayOf(micros as bigint)) },
  ];
}

function fileLosses(write: WriteSpec, timeZone: string): Loss[] {
  if (write.format === 'csv') return csvLosses(write);
  if (write.format === 'json') return encodingLosses(write);
  return write.format === 'orc' ? orcLosses(timeZone) : [];
}

function partitionLosses({ format }: WriteSpec, column: Column, timeZone: string): Loss[] {
  const empty = textLoss(
    (text) => text === '',
    'empty text',
    'As a partition, it reads back as null. Replace it with a word first.',
  );
  // A table keeps its types and its values apart from the names of its folders.
  if (format === 'delta' || format === 'table') return [empty];
  const read = cellReader(column);
  const cells = column.type.kind === 'string' ? Array.from({ length: column.length }, (_, row) => read(row)) : [];
  const isDigits = cells.every((text) => !text || /^\d+$/.test(text as string));
  return [
    empty,
    textLoss(
      (text) => text === NULL_FOLDER,
      `the text ${NULL_FOLDER}`,
      'That is the folder of nulls, so it reads back as null, or stops the job.',
    ),
    textLoss(
      (text) => isDigits && /^0\d/.test(text),
      'leading zeros',
      'Spark reads such folders back as numbers, without the zeros, unless it is given a schema.',
    ),
    {
      kind: 'timestamp',
      affects: (micros) => fromLocalMicros(toLocalMicros(micros as bigint, timeZone), timeZone) !== micros,
      what: 'times from the hour that repeats when the clocks go back',
      outcome: "A folder's name has no offset, so they read back as the earlier hour. Partition by the date.",
    },
  ];
}

function isAffected(value: Value, type: DataType, loss: Loss): boolean {
  if (value === null) return false;
  if (type.kind === 'array') return (value as Value[]).some((item) => isAffected(item, type.element, loss));
  if (type.kind === 'struct')
    return type.fields.some((field, index) => isAffected((value as Value[])[index], field.type, loss));
  if (type.kind !== 'map') return type.kind === loss.kind && loss.affects(value);
  const { keys, values } = value as MapValue;
  return keys.some((key, index) => isAffected(key, type.key, loss) || isAffected(values[index], type.value, loss));
}

function affectedRows(column: Column, loss: Loss): number[] {
  if (!containsKind(column.type, loss.kind)) return [];
  const read = cellReader(column);
  const rows: number[] = [];
  for (let row = 0; row < column.length; row++) if (isAffected(read(row), column.type, loss)) rows.push(row);
  return rows;
}

/** One finding for all the columns, so that a wide table does not raise dozens. */
function findingsOf(loss: Loss, table: Table, columns: readonly number[], field: string): Finding[] {
  const hits = columns
    .map((index) => ({ name: table.schema[index].name, rows: affectedRows(table.columns[index], loss) }))
    .filter(({ rows }) => rows.length > 0);
  if (hits.length === 0) return [];
  const rows = [...new Set(hits.flatMap((hit) => hit.rows))].sort((left, right) => left - right);
  const names = hits
    .slice(0, COLUMNS_NAMED)
    .map(({ name }) => name)
    .join(', ');
  const others = hits.length > COLUMNS_NAMED ? ` and ${counted(hits.length - COLUMNS_NAMED, 'other column')}` : '';
  const message = `${names}${others} ${hits.length > 1 ? 'have' : 'has'} ${loss.what} in ${counted(rows.length, 'row')}. ${loss.outcome}`;
  return [
    { severity: loss.severity ?? 'warning', code: CODE, message, path: [field], rows: rows.slice(0, ROWS_SHOWN) },
  ];
}

/** Alone or with tabs between them, the cells of such a row make a line of white space, which Spark's reader skips. */
function blankLineFindings(write: WriteSpec, columns: readonly Column[]): Finding[] {
  const isMarked = optionOf(write, 'nullvalue') || optionOf(write, 'quoteall')?.toLowerCase() === 'true';
  const lacksVisibleSep = columns.length === 1 || /^(?:\s|\\t)+$/.test(optionOf(write, 'sep', 'delimiter') ?? '');
  if (write.format !== 'csv' || isMarked || !lacksVisibleSep) return [];
  const readers = columns.map((column) => cellReader(column));
  const isBlank = (value: Value): boolean => value === null || (typeof value === 'string' && /^ +$/.test(value));
  const rows: number[] = [];
  for (let row = 0; row < columns[0].length; row++) if (readers.every((read) => isBlank(read(row)))) rows.push(row);
  if (rows.length === 0) return [];
  const message = `Nothing but nulls and spaces is in ${counted(rows.length, 'row')}, and Spark skips such a line when it reads the file. Write with quotes, and set the option quoteAll to true.`;
  return [{ severity: 'warning', code: CODE, message, path: ['format'], rows: rows.slice(0, ROWS_SHOWN) }];
}

export function adviseOnWrittenValues(plan: WritePlan, { cache, environment, steps }: AdviceContext): Finding[] {
  const { write } = plan;
  const table = steps.get(plan);
  if (!table) return [];
  const advise = (): Finding[] => {
    const { timeZone } = environment;
    const computed = [...table.columns.keys()].filter((index) => table.columns[index].storage !== 'unavailable');
    const inFolders = computed.filter((index) => write.partitionBy.includes(table.schema[index].name));
    const inFiles = computed.filter((index) => !inFolders.includes(index));
    const isWhole = computed.length === table.columns.length && inFiles.length > 0;
    return [
      ...fileLosses(write, timeZone).flatMap((loss) => findingsOf(loss, table, inFiles, 'format')),
      ...(isWhole
        ? blankLineFindings(
            write,
            inFiles.map((index) => table.columns[index]),
          )
        : []),
      ...inFolders.flatMap((index) =>
        partitionLosses(write, table.columns[index], timeZone).flatMap((loss) =>
          findingsOf(loss, table, [index], 'partitionBy'),
        ),
      ),
    ];
  };
  return cache.remember(contentKey(['written values', write, cache.idOf(table)], [], environment), advise, () => []);
}
