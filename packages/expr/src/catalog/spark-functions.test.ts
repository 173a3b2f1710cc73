import { expect, test } from 'vitest';
import { findFunction } from './catalog';
import { OTHER_SPARK_FUNCTIONS } from './spark-functions';

test('a function that joins the catalog leaves the list of those that only Spark has', () => {
  expect(OTHER_SPARK_FUNCTIONS.filter((name) => findFunction(name))).toEqual([]);
});
