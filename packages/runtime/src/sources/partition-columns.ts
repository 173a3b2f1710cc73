import { canCast, formatValue, isNested, isNumeric, quoteName, STRING, typeSql, type DataType } from '@gemline/expr';
import { declaredType, sameName, type ColumnReading, type SourceColumn, type SourceIssue } from '@gemline/gems';
import { buildColumn, cellReader, type Column } from '../columns';
import { textAsBytes } from '../kernels/define/code-points';
import { SourceError } from './errors';
import type { Part } from './files';
import type { Batch, ReadRequest } from './reader/format-reader';
import { convertColumn } from './values/convert-column';
import { spellingsOf } from './values/spellings';

/** Under such a name, `01` is a padded number and not a code. */
const CALENDAR_NAME = /(?:^|[_\s-])(?:month|mon|week|day|hour|hr|minute|min|second|quarter|mm?|dd?|hh?)$/i;

/** How DuckDB has named the folder of a null. */
const NULL_FOLDER = 'NULL';

const hasAccents = (text: string): boolean => /\P{ASCII}/u.test(text);

/**
 * pyarrow, Polars and DuckDB percent-encode the UTF-8 bytes of a letter such as ü. Spark never does, and reads each of
 * those bytes as a character. Undefined where the text, as Spark reads it, did not come about in this way.
 */
function fromEscapedBytes(text: string, path: string): string | undefined {
  if (!hasAccents(text) || !/%[c-f][\da-f]/i.test(path) || /[\u0100-\uffff]/.test(text)) return undefined;
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(textAsBytes(text));
  } catch {
    return undefined;
  }
}

function meantTexts(parts: readonly Part[], index: number): (string | null)[] {
  return parts.map(({ path, partitions }) => {
    const text = partitions[index][1];
    return text && (fromEscapedBytes(text, path) ?? text);
  });
}

/** The names in folders such as `year=2024`, which must be the same above every file. */
export function partitionNames(parts: readonly Part[]): string[] {
  const namesOf = ({ partitions }: Part): string[] => partitions.map(([name]) => name);
  const odd = parts.find((part) => !sameName(namesOf(part).join('/'), namesOf(parts[0]).join('/')));
  if (!odd) return namesOf(parts[0]).map((name) => fromEscapedBytes(name, parts[0].path) ?? name);
  const message = `${parts[0].path} and ${odd.path} are not in the same kinds of partition folder, so Spark cannot read them together.`;
  throw new SourceError('unreadable-file', message);
}

interface Inference {
  readonly type: DataType;
  readonly issue?: SourceIssue;
}

/** Why a number would not stand for these distinct texts. */
function lossAsNumbers(name: string, texts: readonly string[]): string | undefined {
  const isCalendar = CALENDAR_NAME.test(name) && texts.every((text) => /^\d{1,3}$/.test(text));
  const padded = texts.find((text) => /^0\d/.test(text));
  if (padded && !isCalendar) return `${padded} would lose its leading zeros`;
  const code = texts.find((text) => /^\+|^\d+e\d+$/i.test(text));
  if (code) return `${code} would lose its spelling`;
  const fractions = texts.filter((text) => /^\d{1,7}\.\d{1,7}$/.test(text));
  return new Set(fractions.map(Number)).size < fractions.length ? 'two of its folders would become one' : undefined;
}

/** As Spark infers it, where that loses nothing: month=01 is the number 1, and postcode=01067 and true are text. */
function infer(name: string, texts: readonly string[]): Inference {
  const [spelling] = spellingsOf(texts.map((text) => text.replace(/^0+(?=\d+$)/, '')));
  if (!spelling || spelling.format || spelling.type.kind === 'boolean') return { type: STRING };
  const loss = isNumeric(spelling.type) ? lossAsNumbers(name, texts) : undefined;
  if (!loss) return { type: spelling.type };
  const message = `The partition column ${name} is read as text: as a number, ${loss}.`;
  const choices = [{ label: 'Read it as a number', column: { type: typeSql(spelling.type) } }];
  return { type: STRING, issue: { severity: 'info', code: 'partition-type', message, choices } };
}

/** A column that comes from folder names, with one row for each part. */
export interface FolderColumn {
  readonly reading: ColumnReading;
  readonly scanned: Column;
  readonly converted: Column;
  readonly issues: readonly SourceIssue[];
}

/** `typeInFiles` is the column's type where the files hold it too. */
export function folderColumn(
  { parts, log, timeZone }: ReadRequest,
  index: number,
  declared: SourceColumn,
  typeInFiles?: DataType,
): FolderColumn {
  const { name, skip, format } = declared;
  const [scannedName] = parts[0].partitions[index];
  const written = parts.map(({ partitions }) => partitions[index][1]);
  const meant = meantTexts(parts, index);
  const isEscaped = meant.some((text, part) => text !== written[part]);
  if (written.includes('')) log.needsCopy(`the partition folder ${name}= has an empty value, which Spark refuses`);
  if (isEscaped && !skip && meant.some((text, part) => text && text === written[part] && hasAccents(text)))
    log.needsCopy(`only some folders of ${name} have their accents percent-encoded`);

  const texts = [...new Set(meant)].filter((text) => text !== null);
  const values = texts.filter((text) => text !== NULL_FOLDER);
  const inferred = infer(name, values);
  const isUsable = typeInFiles && !isNested(typeInFiles) && typeInFiles.kind !== 'binary';
  const knownType = declaredType(declared) ?? (isUsable ? typeInFiles : undefined);
  const type = knownType ?? inferred.type;
  const hasNullFolder = values.length < texts.length && type.kind !== 'string';
  const nullValues = declared.nullValues ?? (hasNullFolder ? [NULL_FOLDER] : undefined);
  const conversion = { name, type, ...(format && { format }), ...(nullValues && { nullValues }) };

  const textColumn = (cells: readonly (string | null)[]): Column =>
    buildColumn(STRING, cells.length, (part) => cells[part]);
  const converted = convertColumn(textColumn(meant), conversion, timeZone, (part) => {
    throw new SourceError('invalid-values', `The folder of ${parts[part].path} does not fit the type of ${name}.`);
  });
  const scanned = isEscaped || format || nullValues?.length ? textColumn(written) : converted;
  const decoding = `CAST(encode(${quoteName(scannedName)}, 'ISO-8859-1') AS STRING)`;
  const reading = {
    ...conversion,
    skip,
    scanned: { name: scannedName, type: scanned.type },
    ...(isEscaped && { decoding }),
    partition: true,
  };
  return { reading, scanned, converted, issues: inferred.issue && !knownType && !skip ? [inferred.issue] : [] };
}

/** Spark goes by the folder, and would drop in silence a value of the file that differs from it. */
export function checkRepeatedColumn(
  { parts, timeZone }: ReadRequest,
  index: number,
  inFiles: Column,
  batch: Batch,
): void {
  const { type } = inFiles;
  const [name] = parts[0].partitions[index];
  const texts = meantTexts(parts, index);
  const asText = buildColumn(STRING, texts.length, (part) => texts[part]);
  const ofFolders = canCast(STRING, type) ? convertColumn(asText, { name, type }, timeZone, () => undefined) : asText;
  const [folderValue, fileValue] = [cellReader(ofFolders), cellReader(inFiles)];
  const expected = parts.map((_, part) => formatValue(folderValue(part), ofFolders.type, timeZone));
  batch.parts.forEach((part, row) => {
    const found = formatValue(fileValue(row), type, timeZone);
    if (found === null || found === expected[part]) return;
    const message = `${name} is both a column of the files and a partition folder, and they disagree: ${parts[part].path} holds ${found}. Spark would keep only the folder's value. Rename the folders, or read the files with a pattern that names them.`;
    throw new SourceError('duplicate-column', message);
  });
}
