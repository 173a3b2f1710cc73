/** Cells of a Table gem. The tame ones lie close together, so that they tie and fall into each other's ranges. */
export interface Cells {
  readonly tame: readonly string[];
  readonly extreme: readonly string[];
}

function cells(tame: string, extreme: string): Cells {
  return { tame: tame.split('|'), extreme: extreme.split('|') };
}

const TIMESTAMPS = cells(
  '2024-03-09 02:30:00|2024-03-10 01:59:59.5|2024-03-10 03:00:00|2024-03-11 02:30:00|2024-02-10 12:00:00|2024-11-03 01:30:00',
  '1969-12-31 23:59:59.999999|1582-10-10 00:00:00|0001-01-03 00:00:00|9999-12-30 23:59:59.000001|1883-11-18 12:01:00|2024-03-10 02:30:00',
);

/** By type, as Spark spells it. */
export const CELLS: Readonly<Record<string, Cells>> = {
  boolean: cells('true|false', 'true'),
  tinyint: cells('0|1|2|3|-1|-2', '127|-128|100'),
  smallint: cells('0|1|2|5|-3|12', '32767|-32768|2024'),
  int: cells('0|1|2|3|4|7|-1|-2|10', '2147483647|-2147483648|65536|1000000'),
  bigint: cells('0|1|2|3|6|-4|25', '9223372036854775807|-9223372036854775808|9007199254740993|4294967296|1700000000'),
  float: cells('0|0.5|1.5|2.5|-1.25|0.1', 'NaN|Infinity|-0.0|3.4028235E38|1.4E-45|16777216|1.0E10'),
  double: cells(
    '0|0.5|1|2.5|-1.5|0.1|2.675|3',
    'NaN|Infinity|-Infinity|-0.0|1.7976931348623157E308|4.9E-324|2e23|1e7|0.0001',
  ),
  'decimal(10,2)': cells('0|0.05|1.50|2.50|-1.25|3|10.99', '99999999.99|-99999999.99|0.01'),
  'decimal(38,18)': cells(
    '0|0.5|1.000000000000000001|2.5|-3.125',
    '99999999999999999999.999999999999999999|-0.000000000000000001|12345678901234567890',
  ),
  'decimal(20,0)': cells('0|1|2|5|-15', '99999999999999999999|-9223372036854775809'),
  string: cells(
    'a|b|A|ab|a,b,,c|Hello World|1|2|2.5|2024-03-10|true',
    '| |  padded  |ß İ ǅ|😀é\uffff|it\'s "q" \\ `b`|line\nbreak|${x} {{y}} %_|-0|1e3|NaN|2024-02-30|9223372036854775808|{"a":[1,{"b":null}]}',
  ),
  binary: cells('a|ab|b', '|é'),
  date: cells(
    '2024-02-28|2024-02-29|2024-03-01|2024-03-10|2024-03-31|2024-01-31',
    '1969-12-31|1582-10-10|0001-01-01|9999-12-31|2021-01-03',
  ),
  timestamp: TIMESTAMPS,
  timestamp_ntz: TIMESTAMPS,
  'interval year to month': cells('0-0|0-1|1-2|-0-11', '178956970-7|-100-0'),
  'interval day to second': cells(
    '0 00:00:00|1 00:00:00|0 01:30:00.5|-2 12:00:00',
    '10675199 04:00:54.775807|-0 00:00:00.000001',
  ),
  'array<int>': cells('[1,2,3]|[]|[2]|[3,1,1]|[1,null]', '[null]|[2147483647,1]'),
  'array<string>': cells('["a","b"]|[]|["b",null,"a","b"]', '[""]|["😀","\uffff"]'),
  'array<double>': cells('[0.5,1.5]|[]|[2.5,null]', '["NaN",1,"NaN"]|["Infinity"]'),
  'struct<a:int,b:string>': cells('{"a":1,"b":"x"}|{"a":1,"b":"y"}|{"a":null,"b":"x"}', '{"a":null,"b":null}'),
  'map<string,int>': cells('{"a":1}|{}|{"b":null}', '{"":0}'),
};
