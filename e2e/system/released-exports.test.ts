import * as codegen from '@gemline/codegen';
import * as expr from '@gemline/expr';
import * as gems from '@gemline/gems';
import * as runtime from '@gemline/runtime';
import { expect, test } from 'vitest';
import released from './fixtures/released-exports.json';

const PACKAGES = {
  '@gemline/codegen': codegen,
  '@gemline/expr': expr,
  '@gemline/gems': gems,
  '@gemline/runtime': runtime,
};

test.each(Object.entries(released))('%s exports what it has released, and nothing by accident', (name, exports) => {
  const current = Object.keys(PACKAGES[name as keyof typeof PACKAGES]);
  expect(current.toSorted()).toEqual(exports.toSorted());
});
