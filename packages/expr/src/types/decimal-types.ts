import { decimalType, type DataType, type DecimalType } from './data-type';

export const MAX_PRECISION = 38;
const MIN_ADJUSTED_SCALE = 6;

const DECIMALS_BY_KIND: Partial<Record<DataType['kind'], DecimalType>> = {
  tinyint: decimalType(3, 0),
  smallint: decimalType(5, 0),
  int: decimalType(10, 0),
  bigint: decimalType(20, 0),
  float: decimalType(14, 7),
  double: decimalType(30, 15),
};

/** The decimal that Spark takes to stand for a type. */
export function decimalFor(type: DataType): DecimalType {
  return type.kind === 'decimal' ? type : (DECIMALS_BY_KIND[type.kind] ?? decimalType(MAX_PRECISION, 18));
}

export function boundedDecimal(precision: number, scale: number): DecimalType {
  return decimalType(Math.min(precision, MAX_PRECISION), Math.min(scale, MAX_PRECISION));
}

/** The type of an arithmetic result: past 38 digits it gives up fraction digits, but keeps six of them. */
export function adjustedDecimal(precision: number, scale: number): DecimalType {
  if (precision <= MAX_PRECISION) return decimalType(precision, scale);
  const fitting = MAX_PRECISION - (precision - scale);
  return decimalType(MAX_PRECISION, Math.max(fitting, Math.min(scale, MIN_ADJUSTED_SCALE)));
}

export function wholeDigits({ precision, scale }: DecimalType): number {
  return precision - scale;
}

/** Past 38 digits it keeps the whole part. */
export function widerDecimal(left: DecimalType, right: DecimalType): DecimalType {
  const whole = Math.max(wholeDigits(left), wholeDigits(right));
  const scale = Math.min(Math.max(left.scale, right.scale), MAX_PRECISION - whole);
  return decimalType(whole + scale, scale);
}
