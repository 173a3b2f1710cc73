import type { Pipeline } from '@gemline/gems';
import { gem, pipelineOf, table, type GemJson } from '@gemline/gems/testing';

const INPUT = table(
  'input',
  {
    ...{ i: 'int', n: 'bigint', y: 'tinyint', x: 'double', f: 'float', d: 'decimal(6,2)', b: 'boolean' },
    ...{ s: 'string', p: 'string', digits: 'string', day: 'date', at: 'timestamp' },
    ...{ a: 'array<int>', words: 'array<string>', m: 'map<string,int>', r: 'struct<u:int,v:string>' },
  },
  [
    [
      1,
      10,
      1,
      0.5,
      1.5,
      '2.50',
      true,
      ' Hello world ',
      'l',
      '12',
      '2024-02-29',
      '2024-11-03 09:30:00Z',
      '[3,1,3]',
      '["a","b"]',
      '{"k":1}',
      '{"u":1,"v":"w"}',
    ],
    [
      2,
      25,
      2,
      0.25,
      -2.25,
      '-7.25',
      false,
      'a,b',
      ',',
      '7',
      '2024-03-03',
      '2024-03-10 01:59:59.5',
      '[2]',
      '["c",null]',
      '{"z":2,"k":3}',
      '{"u":2}',
    ],
    [
      4,
      40,
      3,
      0.875,
      4,
      '0.10',
      true,
      'él',
      'é',
      '0',
      '2024-03-09',
      '1999-12-31 23:59:59',
      '[4,5]',
      '[]',
      '{}',
      '{"v":""}',
    ],
    [3],
  ],
);

const each = (names: string, args: string): string[] => names.split(/\s+/).map((name) => `${name}(${args})`);
const listed = (text: string): string[] => text.split(/\s*;\s*/);

/** Each way in which a scalar expression is printed, and those that the API would say with another meaning. */
const SCALARS = [
  ...each('current_date current_timestamp e now pi rand unix_timestamp', ''),
  ...each(
    'abs acos asin atan bround cbrt ceil ceiling cos degrees exp floor isnan ln log log10 log1p log2 positive radians rint round sign signum sin sqrt tan',
    'x',
  ),
  ...each(
    'ascii base64 btrim char_length crc32 hex initcap lcase len length lower ltrim md5 reverse rtrim sha1 trim ucase upper hash xxhash64',
    's',
  ),
  ...each('array_distinct array_max array_min array_size size sort_array', 'a'),
  ...each('char chr date_from_unix_date from_unixtime timestamp_micros timestamp_millis timestamp_seconds', 'i + 64'),
  ...each(
    'day dayofmonth dayofweek dayofyear last_day month quarter to_timestamp to_timestamp_ntz try_to_timestamp unix_date weekday weekofyear year',
    'day',
  ),
  ...each('hour minute second to_date unix_micros unix_millis unix_seconds unix_timestamp', 'at'),
  ...each('add_months date_add date_sub', 'day, 2'),
  ...each('add_months date_add date_sub dateadd', 'day, i'),
  ...each(
    'atan2 hypot nanvl pow power pmod mod try_add try_divide try_multiply try_subtract greatest least coalesce ifnull nvl nullif equal_null',
    'x, i',
  ),
  ...each(
    'btrim contains endswith startswith like ilike rlike regexp_like regexp_count regexp_substr levenshtein replace concat instr',
    's, p',
  ),
  ...each('contains endswith startswith like ilike rlike instr split', "s, 'b'"),
  ...each('array_except array_intersect array_union', 'a, array(3, 4)'),
  ...each('array_position array_remove array_contains get try_element_at', 'a, 3'),
  ...each('date_diff datediff months_between', "day, DATE '2024-01-15'"),
  ...each('left right repeat substr substring', 's, 2'),
  ...each('to_date to_timestamp to_timestamp_ntz try_to_timestamp unix_timestamp', "'03/2020', 'MM/yyyy'"),
  ...listed(String.raw`round(d, 1); bround(d, 1); format_number(x, 2); sha2(s, 256); sha2(s, 100); flatten(array(a, a)); map_keys(m);
    map_values(m); array_join(words, '-'); array_join(words, '-', '?'); date_format(at, 'yyyy MMM'); from_unixtime(n, 'HH:mm');
    from_utc_timestamp(at, 'Asia/Tokyo'); to_utc_timestamp(at, 'Asia/Tokyo'); get_json_object('{"a":1}', '$.a');
    next_day(day, 'Mon'); trunc(day, 'MM'); date_trunc('HOUR', at); sort_array(a, false); element_at(a, 1); element_at(m, 'k');
    regexp_extract_all(s, '(\\w)'); regexp_extract_all(s, '(\\w)', 0); regexp_extract_all(s, '(.)(.)(.)(.)', i);
    regexp_extract(s, '(\\w+)', 1); regexp_replace(s, '(\\w)', '$1$1');
    split(s, 'l', 2); substring_index(s, 'l', 1); translate(s, 'lo', '01'); locate('l', s); locate('l', s, 5); lpad(s, 5, '*');
    rpad(s, 5, '*'); slice(a, 1, 2); slice(a, 1, i); substring(s, 2, 3); substr(s, i, i); months_between(at, day, false);
    make_date(2020, i, i); make_timestamp(2020, i, i, i, i, 1.5); nvl2(x, s, p); replace(s, p, '_'); sequence(1, i);
    sequence(1, 9, i); split_part(s, p, 1); width_bucket(x, 0, 1, 4); concat_ws('-', s, p); map('k', i); log(2, n);
    extract(YEAR FROM day); date_part('DOW', day); timestampadd(DAY, i, at); timestampdiff(HOUR, day, at); trim(BOTH 'a' FROM s)`),
  ...listed(String.raw`transform(a, v -> v + i); transform(a, (v, index) -> v * index); filter(a, e -> e > 2); exists(a, lambda -> lambda = 3);
    forall(a, val -> val > 1); aggregate(a, 0, (sum, v) -> sum + v); aggregate(a, 0, (t, v) -> t + v, t -> t * 2);
    zip_with(a, a, (l, k) -> l + k); transform(a, v -> v div 2); transform(a, v -> transform(a, w -> try_cast(v * w AS tinyint)));
    transform(a, v -> transform(array(v), v -> v + 1)); transform(array(r), v -> v.u)`),
  ...listed(String.raw`d * 100; d * 1.5; d + 5L; d / 3; x * 1.1; f * 1.1; f + 1.5F; y + 1Y; y + 1; i + 2147483648; n + -1; 1 - i; i - (i - 1);
    (i + 1) * 2; i / 2 * 3; i % 2; i div 2; -i; -(-i); -(i + 1); i & 1; i | 8; i ^ 3; ~i; shiftleft(i, 2); shiftright(n, 1); shiftrightunsigned(-i, 1);
    digits + 1; digits = 12; digits > 1.5; day > '2024-03-01'; b = true; (i > 1) = b; NOT (i = 1); NOT NOT b; i > 1 AND i < 4 OR NOT b;
    i > 1 AND (i < 4 OR b); i != 2; x <=> NULL; x = NULL; x IS NULL; (x + 1) IS NOT NULL; i IN (1, 2, NULL); s NOT IN ('a,b', p);
    d IN (2.5, 1); i BETWEEN 2 AND 3; digits BETWEEN 1 AND 9.5; s || p; a[0]; m['k']; m[p]; r.u; array(r).v; struct(i, i + 1, r.v);
    named_struct('k.1', i, 's', s); if(b, 1, 2.5); if(NULL, 1, 2); CASE WHEN i = 1 THEN 's' WHEN i = 2 THEN NULL END; CASE i WHEN 1 THEN 1L ELSE 0 END;
    CAST(x AS decimal(5,1)); TRY_CAST(s AS int); CAST(NULL AS date); NULL; 1e300; -0.0D; double('NaN'); 5L; 0.05; -2147483648; X'6869';
    day + INTERVAL 1 MONTH; at - INTERVAL '1:30' HOUR TO MINUTE; at - TIMESTAMP '2024-01-01 00:00:00'; day - 1; array()`),
];

/** Spark 3.5 gets these in other words. */
const NEW_IN_SPARK_4 = listed(
  'dayname(day); monthname(day); nullifzero(i); zeroifnull(x); try_mod(i, 0); i << 2; n >> 1; -i >>> 1',
);

const AGGREGATES = [
  ...each(
    'any_value array_agg avg collect_list collect_set count first first_value kurtosis last last_value max mean median min mode',
    'n',
  ),
  ...each('skewness std stddev stddev_pop stddev_samp sum try_avg try_sum var_pop var_samp variance', 'x'),
  ...each('bool_and bool_or count_if', 'b'),
  ...each('corr covar_pop covar_samp max_by min_by count', 'x, n'),
  ...listed(`count(*); count(DISTINCT b); count(DISTINCT b, y); sum(DISTINCT n); avg(DISTINCT n); any_value(DISTINCT 'b'); first(DISTINCT -n);
    last(DISTINCT (n + 1) * 2); sum(n) FILTER (WHERE b);
    percentile(n, 0.5); sum(d) / count(*) + 1; approx_count_distinct(i)`),
  // One row of `i` is 1, so these fail if an argument is computed before the filter.
  ...each('avg stddev kurtosis sum first last any_value collect_list', '1 / (i - 1)').map(
    (call) => `${call} FILTER (WHERE i > 1)`,
  ),
  ...listed(`corr(x, 1 / (i - 1)) FILTER (WHERE i > 1); max_by(s, 1 / (i - 1)) FILTER (WHERE i > 1); avg(s) FILTER (WHERE i > 9);
    count_if(1 / (i - 1) > 0.5) FILTER (WHERE i > 1); TRY_CAST(avg(9 / (i - 1)) FILTER (WHERE i > 1) AS int)`),
];

const WINDOWS = [
  ...each('cume_dist dense_rank percent_rank rank row_number', ''),
  ...listed(`ntile(2); lag(n); lead(n, 2); lag(n, 1, 0); lead(d, 1, 0.5); lag(n, 1, i); lag(n) IGNORE NULLS; lead(n, 1, 0) IGNORE NULLS;
    nth_value(n, 2); nth_value(n, 3) IGNORE NULLS; first(n, true); last_value(n) IGNORE NULLS; n / sum(n); count(*) OVER ();
    sum(n) OVER (PARTITION BY b, i % 2 ORDER BY x DESC NULLS FIRST, i); max(n) OVER (ORDER BY 1, i ROWS 1 PRECEDING);
    sum(n) OVER (ORDER BY i ROWS BETWEEN 1 FOLLOWING AND UNBOUNDED FOLLOWING); sum(n) OVER (ORDER BY i DESC RANGE BETWEEN 1 PRECEDING AND 2 FOLLOWING);
    sum(n) OVER (ORDER BY d RANGE 3 PRECEDING); sum(n) OVER (ORDER BY x RANGE 0.3 PRECEDING); sum(n) OVER (ORDER BY y RANGE 1 PRECEDING);
    sum(n) OVER (ORDER BY day RANGE 3 PRECEDING); 1 + sum(n) OVER (ORDER BY day NULLS LAST RANGE INTERVAL 6 DAYS PRECEDING)`),
];

/** Named after its expression, so that a difference says which it is. */
function targets(expressions: readonly string[]): object[] {
  return expressions.map((expression, index) => ({ target: `${index} ${expression}`, expression }));
}

function below(subject: GemJson): Pipeline {
  return pipelineOf([INPUT, subject], { settings: { timeZone: 'America/Los_Angeles' } });
}

/** Pipelines that between them use every spelling of every function. */
export const SPELLING_CASES: Readonly<Record<string, Pipeline>> = {
  'computed keys': below(
    gem('keys', 'WindowFunction', ['input'], {
      partitionBy: ['i % 2'],
      orderBy: [{ expression: 'n + i', direction: 'desc' }, { expression: '-i' }],
      windowUse: [
        { target: 'n', expression: 'rank()' },
        { target: 'window_key', expression: 'sum(n)' },
      ],
    }),
  ),
  scalars: below(gem('scalars', 'Reformat', ['input'], { columns: targets([...SCALARS, ...NEW_IN_SPARK_4]) })),
  aggregates: below(gem('aggregates', 'Aggregate', ['input'], { aggregates: targets(AGGREGATES) })),
  windows: below(
    gem('windows', 'WindowFunction', ['input'], { orderBy: [{ expression: 'i' }], windowUse: targets(WINDOWS) }),
  ),
};
