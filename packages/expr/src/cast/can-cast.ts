import { isAnsiInterval } from '../datetime/intervals/interval-units';
import { isDatetime, isFloating, isNumeric, type DataType } from '../types/data-type';
import { everyPart, isNested } from '../types/schema';
import { typeName } from '../types/type-name';

function isExact(type: DataType): boolean {
  return isNumeric(type) && !isFloating(type);
}

/** Whether Spark allows the cast in ANSI mode. It may still fail on a value. */
export function canCast(from: DataType, to: DataType): boolean {
  if (from.kind === 'void' || from.kind === 'unknown' || to.kind === 'string') return true;
  if (isNested(from) || isNested(to)) return everyPart(from, to, canCast);
  if (from.kind === to.kind) return true;
  if (from.kind === 'string') return to.kind !== 'void';
  if (isNumeric(to)) {
    return isAnsiInterval(from) ? isExact(to) : isNumeric(from) || from.kind === 'boolean' || from.kind === 'timestamp';
  }
  if (isNumeric(from)) return isAnsiInterval(to) ? isExact(from) : to.kind === 'boolean' || to.kind === 'timestamp';
  return isDatetime(from) && isDatetime(to);
}

const ALTERNATIVES: readonly [from: (type: DataType) => boolean, to: (type: DataType) => boolean, advice: string][] = [
  [({ kind }) => kind === 'date', isNumeric, 'unix_date gives its days since 1970.'],
  [isNumeric, ({ kind }) => kind === 'date', "Use date_from_unix_date, or to_date(CAST(x AS STRING), 'yyyyMMdd')."],
  [({ kind }) => kind === 'string', isNested, 'Use split or from_json.'],
];

export function whyNoCast(from: DataType, to: DataType): string {
  const advice = ALTERNATIVES.find(([isSource, isTarget]) => isSource(from) && isTarget(to))?.[2];
  return [`Spark cannot cast ${typeName(from)} to ${typeName(to)}.`, advice].filter(Boolean).join(' ');
}
