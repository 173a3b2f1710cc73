import { expect, it } from 'vitest';
import { holdsSecret } from './secrets';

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
