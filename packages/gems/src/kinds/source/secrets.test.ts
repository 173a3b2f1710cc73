import { expect, it } from 'vitest';
import { findSecrets, holdsSecret } from './secrets';

it.each([
  'jdbc:teradata://db/USER=etl,PASSWORD=hunter2,TMODE=ANSI',
  'jdbc:db2://db:50000/shop:password=hunter2;user=etl;',
  'jdbc:mysql://(host=db,user=etl,password=hunter2)/shop',
  'jdbc:mysql://etl@server:hunter2@db/shop',
  'jdbc:oracle:oci:scott/hunter2@db',
  'jdbc:oracle:thin:c##scott/hunter2@db',
  'jdbc:sqlserver://db; password = hunter2',
  'jdbc:redshift:iam://db/shop?SecretAccessKey=hunter2',
  'jdbc:snowflake://db/?private_key_file_pwd=hunter2',
])('finds the secret in %s, and none once it comes from the environment', (url) => {
  expect(holdsSecret('url', url)).toBe(true);
  expect(holdsSecret('url', url.replace('hunter2', '${env:PASSWORD}'))).toBe(false);
});

it.each([
  'jdbc:mysql://db/shop?passwordCharacterEncoding=UTF-8&allowPublicKeyRetrieval=true',
  'jdbc:snowflake://db/?private_key_file=/keys/etl.p8',
  'jdbc:oracle:thin:@//db:1521/shop',
  'abfss://orders@lake.dfs.core.windows.net:443/2024',
  'data/token=abc/part.csv',
  "SELECT * FROM visits WHERE (token='abc')",
])('finds none in %s', (text) => {
  expect(holdsSecret('url', text)).toBe(false);
});

it.each([
  ['url', 'jdbc:mysql://etl:<Secret/x>@db/shop?user=a@b'],
  ['url', 'jdbc:mysql://etl:<12/a;b?c#d@e>@db/shop'],
  ['url', '//etl:<Secret/x>@db'],
  ['url', 'redis://:<Secret>@cache'],
  ['path', 's3a://key:<ab/cd+e>@bucket/ann@example.com/orders'],
  ['url', 'host=db password=<Secret> dbname=shop'],
  ['url', "host=db password = '<two words>' dbname=shop"],
  ['url', 'Driver={SQL};Uid=etl;Pwd={<a;b>};Database=shop'],
  ['url', 'jdbc:postgresql://db/shop?pass=<a,b>&ssl=true'],
  ['url', 'pass=<Secret>'],
  ['config', 'user: etl\npassword: <Secret>\nport: 5'],
  ['config', '{"user": "etl", "apiKey": "<Secret>"}'],
  ['kafka.sasl.jaas.config', 'PlainLoginModule required username="etl" password="<Secret>";'],
  ['path', 'https://lake/orders.csv?sv=1&sig=<abc%3D>'],
  ['headers', 'Authorization: <Bearer abc>'],
  ['query', "select * from dblink('host=db password=<Secret>', 'select 1') as t(n int)"],
  ['pass', '<Secret>'],
  ['PGPASSWORD', '<Secret>'],
  ['fs.azure.account.key.lake.dfs.core.windows.net', '<Secret>'],
])('finds just the marked secret in %s: %s', (name, marked) => {
  const [before, secret, after] = marked.split(/[<>]/);
  const found = findSecrets(name, before + secret + after);
  expect(found).toEqual([{ start: before.length, end: before.length + secret.length }]);
  expect(holdsSecret(name, `${before}\${env:PASSWORD}${after}`)).toBe(false);
});

it.each(['password: Secret', 'password Secret', 'jdbc:mysql://etl:Secret@db'])(
  'finds the one in the name %s',
  (name) => {
    expect(holdsSecret(name, '')).toBe(true);
  },
);

it.each([
  ['path', 'hdfs://namenode:8020/home/ann@example.com/orders'],
  ['path', 'hdfs://${host}:${port}/ann@example.com'],
  ['path', 'file://C:/data/ann@example.com'],
  ['path', 'out/pass=1/password_resets.csv'],
  ['path', 's3a://secret:9000/token:1'],
  ['url', 'jdbc:sqlserver://db:1433;user=etl@server;authentication=ActiveDirectoryPassword'],
  ['url', 'jdbc:postgresql://db:5432?user=etl@server&bypass=1'],
  ['query', "select * from users where password = 'x' and pass=1 and secret::text = token"],
  ['dbtable', '(select 1 from t where password=old_password) t'],
  ['passwordCharacterEncoding', 'UTF-8'],
  ['secretScope', 'prod'],
  ['secretary', 'Ann'],
  ['compass', 'north'],
  ['first_pass', 'a'],
  ['useToken', 'true'],
])('finds none in %s: %s', (name, value) => {
  expect(holdsSecret(name, value)).toBe(false);
});
