import { expect, it } from 'vitest';
import { LOCATION_GUARD, VARIABLE_GUARD } from './secret-guards';

it.each([
  ['', 'jdbc:mysql://etl:hunter2@db/shop', ''],
  ['', 'jdbc:mysql://etl:2hunter@db/shop', ''],
  ['', 'jdbc:postgresql://db/app?password=hunter2', ''],
  ['', 'jdbc:oracle:thin:scott/hunter2@db', ''],
  ['jdbc:mysql://', 'etl:hunter2@', 'db/shop'],
  ['s3a://', 'key:hunter2@', 'bucket/orders'],
])('saves no letter of the password while it is typed: %s%s%s', (before, typed, after) => {
  const states = [...typed].map((_, index) => before + typed.slice(0, index + 1) + after);
  const saved = states.filter((text) => !LOCATION_GUARD.refusal(text) && !LOCATION_GUARD.isUnsettled(text));
  expect(saved.filter((text) => /[h2]/.test(text))).toEqual([]);
  expect(LOCATION_GUARD.refusal(before + typed + after)).toContain('environment variable');
});

it('saves a plain path as it is typed', () => {
  expect(LOCATION_GUARD.isUnsettled('out/orders')).toBe(false);
});

it('refuses a password whose @ is still to come', () => {
  expect(LOCATION_GUARD.refusal('jdbc:mysql://etl:hunter2')).toContain('environment variable');
});

it.each([
  'out/orders',
  'hdfs://namenode:8020',
  'jdbc:mysql://one:3306,two:3306',
  'jdbc:clickhouse://db:8123?ssl=true',
  'jdbc:postgresql://${env:HOST}:${port}',
  'jdbc:postgresql://[fe80::a]',
  'jdbc:mysql://etl:${env:PASSWORD}@db/shop',
  'jdbc:mysql://db/shop?user=etl&password=${env:PASSWORD}',
  'jdbc:mysql://db/shop?password=',
  'jdbc:oracle:thin:@db:1521/shop',
])('accepts %s', (text) => {
  expect(LOCATION_GUARD.refusal(text)).toBeUndefined();
});

it("takes a variable's name, and nothing else", () => {
  const accepted = ['', 'DB_PASSWORD', 'p@ss word', '2fast'].filter((text) => !VARIABLE_GUARD.refusal(text));
  expect(accepted).toEqual(['', 'DB_PASSWORD']);
});
