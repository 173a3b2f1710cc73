import { STRING, typeName, type DataType, type Value } from '@gemline/expr';
import { counted, type SourceIssue } from '@gemline/gems';
import { buildColumn, type Column } from '../../columns';
import type { Json, JsonObject } from '../../json/parse-json';
import { DETECT_AGAIN, excerpt, quoted, SourceError } from '../errors';
import type { RawColumn, ReadRequest } from '../reader/format-reader';
import { jsonConverter, type JsonContext } from './json-converter';
import { inferType, KeyClash, keysOf } from './json-types';

const isNested = ({ kind }: DataType): boolean => kind === 'array' || kind === 'struct' || kind === 'map';

/** A key that is left out can do without the type that Spark would refuse. */
function typeOf(values: readonly Json[], isRead: boolean): DataType {
  try {
    return inferType(values);
  } catch (error) {
    if (error instanceof KeyClash && !isRead) return STRING;
    throw error;
  }
}

/** One key of some objects. A plain value that does not fit the wanted type makes it text, for a cast to deal with. */
export function jsonColumn(
  name: string,
  rows: readonly JsonObject[],
  context: JsonContext,
  placeOf: (row: number) => string,
  isRead: boolean,
): RawColumn {
  const read = (wanted?: DataType): Column => {
    const values = rows.map(({ fields }) => fields.get(name) ?? null);
    const type = wanted ?? typeOf(values, isRead);
    const converted = values.map(jsonConverter(type, context));
    const misfit = converted.indexOf(undefined);
    if (misfit < 0) return buildColumn(type, rows.length, (row) => converted[row] as Value);
    if (!isNested(type)) return read(STRING);
    const text = excerpt(jsonConverter(STRING, context)(values[misfit]) as string);
    throw new SourceError(
      'invalid-values',
      `At ${placeOf(misfit)}, ${name} does not fit the type ${typeName(type)}: ${text}`,
      { choices: [DETECT_AGAIN] },
    );
  };
  return { name, read };
}

const KEYS_NAMED = 5;

/** The columns of a JSON file, which its first rows settle, and the keys that come too late for that. */
export class JsonKeys {
  readonly names: readonly string[];
  /** Whether the schema, if there is one, lists a key and does not leave it out. */
  readonly isRead: (key: string) => boolean;
  private readonly known: ReadonlySet<string>;
  /** By key, where it first comes. */
  private readonly late = new Map<string, string>();
  private readonly firstRowCount: number;
  /** A schema that leaves keys out picks its columns, and wants no others. */
  private readonly wantsAll: boolean;

  constructor(firstRows: readonly JsonObject[], { declaredNames, skippedNames, parts }: ReadRequest) {
    const declared = new Set(declaredNames.map((name) => name.toLowerCase()));
    const isListed = (key: string): boolean => declared.size === 0 || declared.has(key.toLowerCase());
    const skipped = new Set(skippedNames.map((name) => name.toLowerCase()));
    this.isRead = (key) => isListed(key) && !skipped.has(key.toLowerCase());
    const keys = keysOf(firstRows, this.isRead);
    const taken = new Set([...keys, ...parts[0].partitions.map(([name]) => name)].map((name) => name.toLowerCase()));
    // JSON may leave a key out, so one that the schema lists is a column even if no row of the sample has it.
    this.names = [...keys, ...declaredNames.filter((name) => !taken.has(name.toLowerCase()))];
    this.known = new Set(this.names);
    this.firstRowCount = firstRows.length;
    this.wantsAll = keys.every(isListed);
  }

  noticeLateKeys(rows: readonly JsonObject[], placeOf: (row: number) => string): void {
    rows.forEach(({ fields }, row) => {
      for (const key of fields.keys()) {
        if (!this.known.has(key) && !this.late.has(key) && this.late.size < KEYS_NAMED)
          this.late.set(key, placeOf(row));
      }
    });
  }

  /** What to tell the user of a file that goes on after its first rows. */
  lateKeysIssue(): SourceIssue | undefined {
    if (!this.wantsAll) return undefined;
    const rule = `Keys were looked for in the first ${counted(this.firstRowCount, 'row')}. One that first comes later is not read, in the job either, unless the schema lists it`;
    const examples = Array.from(this.late, ([key, place]) => `${quoted(key)} at ${place}`).join(', ');
    return examples
      ? { severity: 'warning', code: 'late-keys', message: `${rule}: ${examples}.` }
      : { severity: 'info', code: 'late-keys', message: `${rule}.` };
  }
}
