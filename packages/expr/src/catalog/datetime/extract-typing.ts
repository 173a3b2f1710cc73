import { isAnsiInterval, unitsOf } from '../../datetime/intervals/interval-units';
import { DATE, decimalType, DOUBLE, INT, isInterval, STRING, TINYINT, type DataType } from '../../types/data-type';
import { typeName } from '../../types/type-name';
import type { Typing } from '../typing/function-definition';
import { coerce, constantArgument, demand, typeMismatch } from '../typing/signature';

const SPELLINGS = {
  year: 'year y years yr yrs',
  yearofweek: 'yearofweek',
  quarter: 'quarter qtr',
  month: 'month mon mons months',
  week: 'week w weeks',
  day: 'day d days',
  dayofweek: 'dayofweek dow',
  dayofweek_iso: 'dayofweek_iso dow_iso',
  doy: 'doy',
  hour: 'hour h hours hr hrs',
  minute: 'minute m min mins minutes',
  second: 'second s sec seconds secs',
};

export type DatetimeField = keyof typeof SPELLINGS;

const ALL_FIELDS = Object.keys(SPELLINGS) as DatetimeField[];
const TIME_FIELDS: readonly DatetimeField[] = ['hour', 'minute', 'second'];

export function datetimeField(spelling: string): DatetimeField | undefined {
  return ALL_FIELDS.find((field) => SPELLINGS[field].split(' ').includes(spelling.toLowerCase()));
}

function fieldsOf(source: DataType): readonly DatetimeField[] {
  if (isAnsiInterval(source)) return unitsOf(source);
  return isInterval(source) ? ['year', 'month', 'day', ...TIME_FIELDS] : ALL_FIELDS;
}

function resultType(field: DatetimeField, source: DataType): DataType {
  if (field === 'second') return decimalType(8, 6);
  return isInterval(source) && field !== 'year' && field !== 'day' ? TINYINT : INT;
}

export const extractTyping: Typing = ([fieldArgument, source], context) => {
  const name = demand(fieldArgument, STRING, context);
  const { value } = constantArgument(name, 'field', context);
  if (value === null) return { args: [name, source], type: DOUBLE };
  const field = datetimeField(value as string);
  const fields = fieldsOf(source.type);
  if (!field || !fields.includes(field)) {
    const choices = fields.join(', ').toUpperCase();
    throw typeMismatch(
      `A ${typeName(source.type)} has no field '${value as string}'. It has ${choices}.`,
      fieldArgument,
    );
  }
  const expected = TIME_FIELDS.includes(field) ? 'anyTimestamp' : DATE;
  const operand = isInterval(source.type) ? source : coerce(source, expected, context);
  return { args: [name, operand], type: resultType(field, source.type) };
};
