import {
  descendantsOf,
  findFunction,
  isConstant,
  isDatetime,
  isFloating,
  isIntegral,
  isNumeric,
  sameType,
  type CallExpr,
  type DataType,
  type Expr,
} from '@gemline/expr';

/** The functions that give a result for any value. One that is not listed is taken to fail, which is the safe mistake. */
const TOTAL_FUNCTIONS = new Set(
  `= != < <= > >= <=> and or not between in & | ^ ~ << >> >>> positive
  coalesce equal_null greatest if ifnull isnan isnotnull isnull least nanvl nullif nullifzero nvl2 zeroifnull
  acos asin atan atan2 cbrt cos cosh cot degrees e exp expm1 factorial hypot ln log log10 log1p log2 pi pow radians rint
  sign sin sinh sqrt tan tanh try_add try_divide try_mod try_multiply try_subtract width_bucket
  ascii base64 bit_length btrim chr concat concat_ws contains endswith hex initcap instr left length levenshtein locate
  lower lpad ltrim octet_length overlay replace reverse right rpad rtrim startswith substring substring_index translate
  trim unhex upper crc32 md5 sha1 sha2 get_json_object
  current_date current_timestamp current_timezone localtimestamp date_part date_trunc datediff day dayname dayofweek
  dayofyear extract hour last_day minute month monthname months_between quarter second trunc try_make_timestamp
  try_to_date try_to_timestamp unix_date unix_micros unix_millis unix_seconds weekday weekofyear year
  array array_append array_compact array_contains array_distinct array_except array_intersect array_join array_max
  array_min array_position array_prepend array_remove array_size array_union arrays_overlap exists filter flatten forall
  get map_contains_key map_entries map_filter map_keys map_values named_struct size sort_array struct transform
  transform_values zip_with`.split(/\s+/),
);

/** These fail only for a bad pattern, index or count, and a constant one is bad for every row or for none. */
const TOTAL_WITH_CONSTANTS = new Set(
  `like ilike rlike regexp_count regexp_extract regexp_extract_all regexp_instr regexp_replace regexp_substr split
  split_part format_number repeat slice try_element_at date_format from_unixtime from_utc_timestamp to_utc_timestamp
  next_day date_add date_sub add_months`.split(/\s+/),
);

const INTEGER_DIGITS: Partial<Record<DataType['kind'], number>> = { tinyint: 3, smallint: 5, int: 10, bigint: 19 };
const MOST_DIGITS = 38;

function integerDigits(type: DataType): number {
  return type.kind === 'decimal' ? type.precision - type.scale : (INTEGER_DIGITS[type.kind] ?? Infinity);
}

export function castCanFail(from: DataType, to: DataType): boolean {
  if (from.kind === 'void' || to.kind === 'string' || to.kind === 'binary' || sameType(from, to)) return false;
  if (isDatetime(from) && isDatetime(to)) return false;
  if (!isNumeric(from) || !isNumeric(to)) return true;
  if (isFloating(to)) return false;
  // Rounding a fraction may carry into one more digit, and an integer type does not hold every number of its digits.
  const isExact = isIntegral(from) || (from.kind === 'decimal' && to.kind === 'decimal' && to.scale >= from.scale);
  return integerDigits(to) < integerDigits(from) + (isExact ? 0 : 1);
}

/** A divisor other than zero, and other than -1, by which the least integer overflows. */
function isSafeDivisor(expr: Expr): boolean {
  if (expr.kind === 'cast' && expr.mode === 'implicit') return isSafeDivisor(expr.operand);
  return expr.kind === 'literal' && isNumeric(expr.type) && Number(expr.value) > 0;
}

function callCanFail({ name: written, args, type }: CallExpr): boolean {
  const name = findFunction(written)?.name ?? written;
  // A decimal result has room for any operands until its precision is capped.
  const canOverflow = !isFloating(type) && !(type.kind === 'decimal' && type.precision < MOST_DIGITS);
  if (['+', '-', '*', 'abs', 'negative', 'round', 'bround'].includes(name)) return canOverflow;
  if (name === '/') return canOverflow || !isSafeDivisor(args[1]);
  if (['%', 'mod', 'pmod'].includes(name)) return !isSafeDivisor(args[1]);
  if (TOTAL_WITH_CONSTANTS.has(name)) return !args.slice(1).every(isConstant);
  return !TOTAL_FUNCTIONS.has(name);
}

/** Whether this node fails for some rows and not for others, whatever its children do. */
export function failsItself(expr: Expr): boolean {
  if (expr.kind === 'cast')
    return expr.mode !== 'try' && castCanFail(expr.operand.type, expr.type) && !isConstant(expr);
  if (expr.kind === 'call') return callCanFail(expr) && !isConstant(expr);
  return expr.kind === 'opaque' && !isConstant(expr);
}

export function failingParts(expr: Expr): Expr[] {
  return descendantsOf(expr).filter(failsItself);
}

/** Whether some row could make the expression fail in ANSI mode. */
export function canFail(expr: Expr): boolean {
  return descendantsOf(expr).some(failsItself);
}
