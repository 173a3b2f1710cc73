-- One expression a line. Its type and value, or its refusal, must be the same in the preview as on Spark.
-- The zone is America/Los_Angeles, and the one row has zero = 0, nothing = a null int and word = 'a'.

-- Literals
struct(1e2, 1e2bd, 1.e1, .5, 1., 00.50, 0.00, 2147483648, -2147483648, - 2147483648, 9223372036854775808, 1d, 1f, 1.5e-2bd, 0e5bd)
struct(-0.0d, - 0.0, -0f, -(0d), - -1, +1, -(-128y + 1y), 1 -1, - 1 :: string)
struct('a' 'b' "c", r'\n', 'a''b', "a""b", 'a""b', '\u0041\101\z\%\_\Z\0', '\U0001F600', '\200\400', '\ud83d', hex(x'abc'))
struct(interval 1 day 2 hours, interval '1' year, interval -'1 2' day to hour, interval '2 days', interval -1.5 seconds)
struct(date 'epoch', timestamp '2024-11-03 01:30:00', timestamp_ntz '2024-03-10 02:30:00', cast('epoch' as timestamp))
128y
1e400
3.4028235E38F
1234567890123456789012345678901234567890
x'zz'
interval 1 month 1 day
date '2023-02-29'

-- Syntax
struct(1 == 1 = true, 1 < 2 is null, ! true, 1 + 2 || 3, 1 | 2 ^ 3 & 4, 1 << 1 + 1, 1 !> 2, 1 !< 2, not 1 = 2 and false)
struct('a' like any ('a', 'b'), 'a' not like all ('a', 'b'), 'a_' like 'a!_' escape '!', 'A' not ilike 'a', 'a' regexp 'b')
struct(nothing is not distinct from null, 'true' is true, zero is not unknown, null is not false, 1 not between 2 and 3)
struct(1 /* a /* nested */ comment */ + 2, `zero`, ZERO, case zero when 1 then 'x' when 0 then 'y' end)
struct(trim(leading 'x' from 'xax'), trim('x' from 'xax'), trim(both from ' a '), substring('hello' from 2 for 2), position('l' in 'hello'))
struct(extract(year from date '2024-01-02'), dateadd(day, 1, date '2024-01-02'), datediff(date '2024-01-02', date '2024-01-01'))
struct(zero as x, zero + 1, named_struct('a', 1).a, (zero), cast(zero as int), (zero, 1 as y))
struct(named_struct('a', 1)['A'], array(named_struct('a', 1), null).a, map('k', 1).k, map('k', 1)['k'], int('1'), decimal(1.5), string(1))
1 is null is null
1 in (1) = true
map(true, 1)[zero in (0)]
abs(distinct 1)
größe

-- Floating-point spelling
struct(2e23, 1e23, 2.0E-3, 4.9e-324, 1.0E10F, 2.2E-44F, double(9223372036854775807), float(123456789), 1e7, 9999999d, 0.001d, 0.0009d)

-- Casts
struct(cast('1d' as double), cast('0x1p3' as double), cast(' +inf' as double), cast('-NaN' as double), cast('1e400' as double), cast('1.f' as float))
struct(cast('1e2' as decimal(10,2)), cast('1e-999999' as decimal(10,2)), cast('١٢' as decimal), cast('0e40' as decimal), cast(' +1\t' as int))
struct(try_cast('1.0' as int), try_cast('1e2' as int), try_cast('-nan' as double), try_cast('.' as decimal), try_cast('on' as boolean), cast(' Yes' as boolean))
struct(cast(9223372036854775807d as bigint), cast(2147483647.9d as int), cast(127.9 as tinyint), cast(0.1f as decimal(20,15)), cast(double('nan') as decimal))
struct(cast(timestamp '2020-01-01 00:00:00.5' as double), cast(timestamp '2020-01-01 00:00:00.5' as decimal(20,3)), cast(timestamp '1969-12-31 15:59:59.5' as int))
struct(cast(1.5 as timestamp), cast(1.5d as timestamp), cast(-1.0000005 as timestamp), cast(9223372036854775807 as timestamp), cast(true as decimal(3,1)))
struct(cast(interval '1 10:20:30.5' day to second as int), cast(interval '1 10:20:30.5' day to second as decimal(10,2)), cast(interval '1-2' year to month as int))
struct(cast(1.5 as interval day), cast(1.2345678 as interval second), cast(1.5 as interval month), cast(interval 36 hours as interval day))
struct(cast(map(1, null, 2, 'a') as string), cast(struct(null, array()) as string), try_cast(array('1', 'a') as array<int>), cast('abcd' as char(2)))
struct(cast(array(array(1)) as array<array<string>>), cast(struct(1) as struct<`a b`: double>), cast('1.00000017881393432617187499' as float))
struct(cast(12345678901234567890123456789012345678 as float), cast(9007199254740993 as double), cast(16777217 as float), cast(1e39 as float))
cast(2147483648f as int)
cast(double('nan') as int)
cast(double('nan') as timestamp)
cast(99.95 as decimal(3,1))
cast(true as timestamp)
cast(1 as binary)
cast(1.5d as interval day)
try_cast(date '2020-01-01' as int)
try_cast(map('a', 'b') as map<int,int>)

-- Arithmetic and coercion
struct(null + null, null / null, null div null, -null, null & null, abs(null), ~null, null / 1.5, 1.5 / null, null % 1y, 1.5 div null)
struct('1' + 1, '1' / 2, '1' * 1.5, 1f + 1, 1f + 1f, 1f / 1f, 1f + 1.0, -'1', '7' div 2, 1y + 1y, 1y div 1y, '1' & 1)
struct(1.5 + 1, 1.5 + 1y, 1.5 + 1L, 1.5 * 100, 1.5 / 100, 100 / 1.5, 1.5 % 100, 1.5 + zero, 1.5 * -100, 1.5 * -(100), 1.5 * (1 + 1), 1.5 * null)
struct(cast(1 as decimal(38,18)) / 3, cast(2 as decimal(38,18)) * cast(1.5 as decimal(38,18)), cast(0.5 as decimal(38,37)) + 1, 7.5 div 2)
struct(-7 % 3, pmod(-7, 3), pmod(7, -3), pmod(-7, -3), pmod(-7.5d, 2), pmod(-7.5, 2), -2147483648 % -1, -2147483648 div -1, pmod(-2147483647, -2147483648))
(1 << 33, 1L << 65, -1 >>> 1, 1y << 1, -1L >>> 1, -8 >> 1, 5L & 3, ~5y, 0 * -1, -0.0d + 0)
struct(try_add(1y, 127y), try_divide(1, 0), try_mod(1, 0), try_divide(1.0, 0), try_add(1, 'a'), try_divide(int(word), zero), try_multiply(1e37bd, 100))
struct(-(12345678901234567890123456789012345678 + zero), abs(zero - 12345678901234567890123456789012345678))
-cast('99999999999999999999.999999999999999999' as decimal(38,18))
'1.5' / 2
'1' + '1'
1.5d div 1
'7' div 2.0
1d / 0
1d % 0
2147483647 + 1
-9223372036854775808 div -1
abs(-128y)
try_divide(int(word), 1)

-- Comparison and logic
struct('true' = true, 'a' = x'61', date '2020-01-01' = '2020-01-01 10:00:00', array(1) = array(1L), struct(1) = named_struct('b', 1), 16777217 = 16777216f)
struct(double('nan') = double('nan'), double('nan') > double('inf'), 0d = -0d, '😀' > '\uffff', array(1, null) < array(1, 0), 1e37bd = 0.001)
struct(1 in ('1', 2.0), (1, 2) in ((1L, 2)), null in (null), (1, null) in ((1, 2)), 1 in (2, null), 1 in (nothing, 1), 1 between null and 0, '5' between 1 and 5.5)
struct(null and false, null or true, null and true, 'true' and true, not 'true')
1 = true
array('1') = array(1)
array(1.5) = array(10.25)
named_struct('a', 1) = named_struct('b', 1L)
map(1, 1) = map(1, 1)
interval 1 day = '1'
'true' and 'true'
case when null then 1 end
if('true', 1, 2)

-- What is not computed cannot fail
struct(if(zero = 0, null, 1 / zero), case when zero = 0 then 0 else 1 / zero end, coalesce(1, 1 / zero), zero != 0 and 1 / zero > 0, zero = 0 or int(word) > 0)
struct(nothing / 0, int(word) / nothing, nothing + int(word), nvl2(nothing, int(word), 1), nanvl(1d, 1 / zero))
struct(make_dt_interval(nothing) / word, int(word) * make_ym_interval(nothing), int(word) + date_from_unix_date(nothing), make_interval(int(word)) + string(nothing))
make_dt_interval(int(word)) / nothing
nothing * make_ym_interval(int(word))
make_interval(nothing) + timestamp(word)

-- Conditional and math functions
struct(coalesce(1.5, 100), nvl(1, '2'), nullif(1, 1.0), nullif('1', 1), nvl2(1, 1, 2.5), zeroifnull(1y), zeroifnull(null), nullifzero('0'), if(null, 1, 2))
struct(nanvl(1f, 1), nanvl(1f, 1f), nanvl(null, 1f), nanvl(1f, null), isnan('nan'), isnan(null), greatest(1.5, 100, null), least(0d, -0d))
struct(ceil(1.5), ceil(1), ceil('1.5'), ceil(null), ceil(1e30d), ceil(double('nan')), floor(-0.05), ceil(9007199254740993))
struct(ceil(1.55, 1), ceil(1.55d, 1), ceil(15, -1), ceil(1.5f, 3), ceil(1.5, -5), floor('1.5', 0), ceil(null, 1))
struct(round(1.55, 1), round(1.55, 5), round(15.5, -1), round(2.5f), round(null), round(1.5, null), round(1.5, '1'), round(-0.4d), round(1.5, -40))
struct(round(2.675d, 2), round(1.005d, 2), bround(2.5d), bround(0.125d, 2), round(0.15f, 1), round(1250d, -2), bround(1250, -2), round(1e300, 2), round(1.15f, 1))
struct(sign(interval -1 month), abs(interval -1 day), sign(-0d), log(0), log(1, 1), log(2, 8), log(2.5), log1p(-1), sqrt(-1), rint(-0.5), rint(2.5), atan2(-0d, -0d))
struct(pow(10, -4), pow(10, -11), pow(10, 26), pow(-2, 3), pow(-8, 0.5), pow(1, double('nan')), pow(0, -1), hypot(0.1, 0.2), log2(1024), log10(0.001))
struct(width_bucket('5', 0, 10, 5.5), width_bucket(interval 1 day, interval 0 day, interval 3 day, 3), width_bucket(1, 10, 0, 5), width_bucket(1, 1, 1, 1))
struct(exp(1), cosh(-1), exp(2), cosh(2))
try_make_timestamp(2020, 13, 1, 0, 0, 0, 'Nowhere')
struct(trunc(word, 'never'), date_trunc('never', word))
try_make_timestamp(99999999, 2, 5, 3, 5, 0)
struct(try_make_timestamp(1000000000, 2, 5, 3, 5, 0), make_timestamp(-401, 2, 28, 0, 0, 0), make_timestamp(2000, 2, 29, 0, 0, 0))
word between nothing and 1
struct(to_date(date '2024-01-01', string(nothing)), unix_timestamp(timestamp(zero), null), to_date(word, string(nothing)))
greatest(1, '2')
ceil(1.5, 1L)
round(127y, -1)
round(1.5, zero)
struct(array_prepend(array(16777217), float(zero)), array_append(array(float(zero)), 2L), array_append(array(array(1)), array(float(zero))))
struct(array_remove(array(16777217), float(zero)), array_union(array(1), array(float(zero))), array_position(array(16777217), 16777216F))
struct(array_contains(array(16777217), 16777216F), arrays_overlap(array(16777217), array(16777216F)))
struct(element_at(map(16777217, word), 16777216F), map_contains_key(map(16777217, word), 16777216F))
array((NULL).a, (NULL).a.b)
struct(int(99.99999999999999999999 + zero), tinyint(-99.99999999999999999999 + zero), bigint(99.99999999999999999999 + zero))
tinyint(127.99999999999999999999 + zero)
CAST(timestamp_micros(253402214399000001 + zero) AS decimal(38,10))
map()['a']
map().a
element_at(map(), 'a')
