import type { Language } from '../syntax';

/**
 * What a function of the DataFrame API takes in one position:
 *
 * - `column`: any Column. PySpark also takes a column's name there.
 * - `unnamed`: any Column, but no name, which PySpark would take for text.
 * - `value`: a Column or a bare constant. A string there is text, not a name.
 * - `constant`, `string`, `int`, `boolean`: only a bare constant.
 * - `lambda`: a function of the language.
 */
export type Slot = 'column' | 'unnamed' | 'value' | 'constant' | 'string' | 'int' | 'boolean' | 'lambda';

/**
 * SQL functions by their signatures in the API, which are the same in both languages and from Spark 3.5 on. `...`
 * repeats the last slot. The first signature that fits a call wins, and a call that fits none is printed as SQL.
 */
const FUNCTIONS_BY_SIGNATURE: Readonly<Record<string, string>> = {
  '': `cume_dist current_date current_timestamp dense_rank e now percent_rank pi rand rank row_number unix_timestamp`,
  int: `ntile`,
  column: `abs acos any_value array_agg array_distinct array_max array_min array_size ascii asin atan avg base64
    bool_and bool_or bround btrim cbrt ceil ceiling char char_length chr collect_list collect_set cos count count_if
    crc32 date_from_unix_date day dayname dayofmonth dayofweek dayofyear degrees exp first first_value flatten floor
    from_unixtime hex hour initcap isnan kurtosis last last_day last_value lcase len length ln log log10 log1p log2 lower
    ltrim map_keys map_values max md5 mean median min minute mode month monthname nullifzero positive quarter radians
    reverse rint round rtrim second sha1 sign signum sin size skewness sort_array sqrt std stddev stddev_pop stddev_samp
    sum tan timestamp_micros timestamp_millis timestamp_seconds to_date to_timestamp to_timestamp_ntz trim try_avg
    try_sum try_to_timestamp ucase unix_date unix_micros unix_millis unix_seconds unix_timestamp upper var_pop var_samp
    variance weekday weekofyear year zeroifnull ~`,
  'column int': `<< >> >>> add_months bround date_add date_sub format_number lag lead nth_value repeat round sha2`,
  'column string': `array_join date_format from_unixtime from_utc_timestamp get_json_object instr next_day split to_date
    to_timestamp to_utc_timestamp trunc unix_timestamp`,
  'column boolean': `sort_array`,
  'column constant': `array_position array_remove`,
  'column value': `array_contains element_at`,
  'column lambda': `exists filter forall transform`,
  'column column': `add_months array_except array_intersect array_union atan2 btrim contains corr covar_pop covar_samp
    date_add date_diff date_sub dateadd datediff endswith equal_null get hypot ifnull ilike left levenshtein like max_by
    min_by months_between nanvl nullif nvl pmod pow power regexp_count regexp_extract_all regexp_like regexp_substr
    replace right rlike sequence startswith substr to_timestamp_ntz try_add try_divide try_element_at try_mod
    try_multiply try_subtract try_to_timestamp`,
  'string column': `date_trunc locate`,
  'column int int': `slice substring`,
  'column int string': `lpad rpad`,
  'column int constant': `lag lead`,
  'column string int': `regexp_extract split substring_index`,
  'column string string': `array_join regexp_replace translate`,
  'column column boolean': `months_between`,
  'column column lambda': `aggregate zip_with`,
  'string column int': `locate`,
  'column column column': `make_date nvl2 replace sequence slice split_part substr`,
  'column column unnamed': `regexp_extract_all`,
  'column column lambda lambda': `aggregate`,
  'column column column column': `width_bucket`,
  'column column column column column column': `make_timestamp`,
  'string column ...': `concat_ws`,
  'column ...': `array coalesce concat greatest hash least map xxhash64`,
};

/** Where the API's name is not SQL's. */
const API_NAMES: Readonly<Record<string, string | Readonly<Record<Language, string>>>> = {
  '<<': 'shiftleft',
  '>>': 'shiftright',
  '>>>': 'shiftrightunsigned',
  '~': 'bitwise_not',
  chr: 'char',
  first_value: 'first',
  last_value: 'last',
  len: 'length',
  map: { python: 'create_map', scala: 'map' },
  power: 'pow',
};

const SIGNATURES = new Map<string, string[][]>();
for (const [signature, names] of Object.entries(FUNCTIONS_BY_SIGNATURE)) {
  for (const name of names.split(/\s+/)) {
    SIGNATURES.set(name, [...(SIGNATURES.get(name) ?? []), signature.split(' ').filter(Boolean)]);
  }
}

/** The ways in which the API takes `count` arguments for a SQL function, best first. */
export function signaturesOf(name: string, count: number): Slot[][] {
  return (SIGNATURES.get(name) ?? []).flatMap((signature) => {
    const slots = signature.filter((slot): slot is Slot => slot !== '...');
    if (slots.length === signature.length) return slots.length === count ? [slots] : [];
    return count < slots.length
      ? []
      : [Array.from({ length: count }, (_, index) => slots[Math.min(index, slots.length - 1)])];
  });
}

export function apiName(name: string, language: Language): string {
  const spelling = Object.hasOwn(API_NAMES, name) ? API_NAMES[name] : name;
  return typeof spelling === 'string' ? spelling : spelling[language];
}

/** The names of `sql.functions` that generated code may call. */
export const SPARK_FUNCTIONS: ReadonlySet<string> = new Set([
  ...[...SIGNATURES.keys()].map((name) => apiName(name, 'scala')),
  ...'broadcast col count_distinct explode explode_outer expr lit negative posexplode posexplode_outer struct sum_distinct when'.split(
    ' ',
  ),
]);
