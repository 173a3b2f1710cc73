import { quoteString } from '@gemline/expr';

function strings(text: string): string[] {
  return text.split(' ¦ ').map(quoteString);
}

const SMALL_INTEGERS = ['0', '1', '1', '2', '2', '3', '5', '-1', '-2', '12'];

export const LITERALS = [
  ...SMALL_INTEGERS,
  ...`100 2147483647 3Y 7S 10L 1.5 0.25 -2.50 100BD 0.1D 2.5D 1e3 -0.0D 1.5F true false NULL X'61'`.split(' '),
  ...strings('a ¦ b ¦  ¦   ¦ , ¦ 2 ¦ 1.5 ¦ World ¦ é😀 ¦ 2024-03-10 ¦ 2024-03-10 08:15:00'),
  "DATE '2024-02-29'",
  "TIMESTAMP '2024-03-10 01:30:00'",
  "TIMESTAMP_NTZ '2024-11-03 01:30:00.25'",
  'INTERVAL 1 DAY',
  'INTERVAL 90 MINUTES',
  'INTERVAL 1 MONTH',
  "INTERVAL '1-2' YEAR TO MONTH",
  'array(1, 2)',
  "array('a', NULL)",
  'array(array(1), array(2, NULL))',
  "map(1, 'x', 2, 'y')",
];

export const CAST_TYPES =
  `boolean|tinyint|smallint|int|bigint|float|double|decimal(5,2)|decimal(38,10)|decimal(20,0)|string|string|date|timestamp|timestamp_ntz|interval day|interval hour to second|interval year|interval month|array<string>|array<bigint>|struct<x:double,y:string>|map<string,string>`.split(
    '|',
  );

const UNITS = 'YEAR QUARTER MONTH WEEK DAY HOUR MINUTE SECOND MILLISECOND MICROSECOND'.split(' ');
const ZONES = strings('UTC ¦ Europe/Berlin ¦ America/New_York ¦ +05:30 ¦ Australia/Lord_Howe');
const LAMBDAS = [
  'x -> x',
  'x -> x IS NULL',
  'x -> x > 1',
  'x -> x + id',
  'x -> array(x)',
  '(x, y) -> x = y',
  '(x, y) -> y',
  '(x, y) -> coalesce(x, y)',
];
const LIKE_PATTERNS = strings('a% ¦ %B% ¦ _ ¦ %\\_ ¦ h_llo% ¦ %');

/** Arguments that make sense where few values do, by `function.parameter` or by the parameter's name alone. */
export const SUITABLE: Readonly<Record<string, readonly string[] | undefined>> = {
  'like.pattern': LIKE_PATTERNS,
  'ilike.pattern': LIKE_PATTERNS,
  'timestampadd.unit': UNITS,
  'timestampdiff.unit': UNITS,
  'format_number.format': [...SMALL_INTEGERS, ...strings('#,##0.0 ¦ 000.##')],
  'sha2.bits': ['0', '224', '256', '384', '512'],
  'convert_timezone.from': ZONES,
  'convert_timezone.to': ZONES,
  'make_date.year': ['2024', '1900'],
  unit: [...UNITS.map(quoteString), "'mm'"],
  field: strings('year ¦ yearofweek ¦ quarter ¦ month ¦ week ¦ day ¦ dow ¦ dow_iso ¦ doy ¦ hour ¦ minute ¦ second'),
  pattern: strings(
    "yyyy-MM-dd ¦ yyyy-MM-dd HH:mm:ss ¦ d MMM yy ¦ EEEE 'at' h:mm a ¦ DDD QQ ¦ HH:mm:ss.SSS XXX ¦ y ¦ d",
  ),
  regex: strings('a ¦ (\\w)(\\w+) ¦ \\s+ ¦ ^.$ ¦ [,-] ¦ (?i)(h|b)? ¦ \\d* ¦ \\b ¦ \\p{L}'),
  path: strings('$ ¦ $.a ¦ $.a[1].b ¦ $.a[*]'),
  weekday: strings('Mon ¦ su ¦ FRIDAY'),
  escape: strings('\\ ¦ !'),
  zone: ZONES,
  lambda: LAMBDAS,
  merge: ['(total, x) -> total + x', '(total, x) -> coalesce(x, total)'],
  finish: LAMBDAS,
  namesAndValues: strings('a ¦ b c'),
  fraction: ['0', '0.25', '0.5', '1', 'array(0.1, 0.9)'],
  ignoreNulls: ['true', 'false'],
  deterministic: ['true'],
  ascending: ['true', 'false'],
  ...Object.fromEntries(
    'scale position length count part times group limit index offset buckets frequency bits days months month day hour minute second'
      .split(' ')
      .map((name) => [name, SMALL_INTEGERS]),
  ),
};
