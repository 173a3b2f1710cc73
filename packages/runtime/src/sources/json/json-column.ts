import { STRING, typeName, type DataType, type Value } from '@gemline/expr';
import { buildColumn, type Column } from '../../columns';
import type { Json, JsonObject } from '../../json/parse-json';
import { DETECT_AGAIN, excerpt, SourceError } from '../errors';
import type { RawColumn } from '../reader/format-reader';
import { jsonConverter, type JsonContext } from './json-converter';
import { inferType, KeyClash } from './json-types';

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
