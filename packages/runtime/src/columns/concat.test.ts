import { BIGINT } from '@gemline/expr';
import { expect, it } from 'vitest';
import { concatColumns } from './concat';

it('stores a column of no parts as its type demands, for an outer join may add rows to it', () => {
  expect(concatColumns(BIGINT, [])).toMatchObject({ storage: 'int64', length: 0 });
});
