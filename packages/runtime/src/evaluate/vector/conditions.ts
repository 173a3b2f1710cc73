import { BOOLEAN, compareDoubles } from '@gemline/expr';
import { intersectMasks, unlessFull, validityOf, type Column, type Int32Column, type Mask } from '../../columns';
import { COMPARISONS } from '../../kernels/operators/comparison-kernels';
import type { Lanes } from './lanes';

function booleans(values: Int32Array, valid: Mask): Int32Column {
  return { storage: 'int32', type: BOOLEAN, length: values.length, values, valid };
}

export function vectorComparison(name: string, [left, right]: readonly Lanes[], rowCount: number): Column {
  const outcomes = Int32Array.from([-1, 0, 1], (order) => Number(COMPARISONS[name](order)));
  const { numbers: lefts, step: leftStep } = left;
  const { numbers: rights, step: rightStep } = right;
  const values = new Int32Array(rowCount);
  for (let row = 0; row < rowCount; row++) {
    values[row] = outcomes[compareDoubles(lefts[row * leftStep], rights[row * rightStep]) + 1];
  }
  return booleans(values, intersectMasks([left.valid, right.valid]));
}

export function vectorNullTest(column: Column, whenNull: boolean): Column {
  const valid = validityOf(column);
  const values = valid ? new Int32Array(valid) : new Int32Array(column.length).fill(1);
  const present = booleans(values, undefined);
  return whenNull ? vectorNot(present) : present;
}

export function vectorNot({ values, valid }: Int32Column): Column {
  const negated = new Int32Array(values.length);
  for (let row = 0; row < negated.length; row++) negated[row] = values[row] ^ 1;
  return booleans(negated, valid);
}

/** AND, which false decides, or OR, which true does. The deciding value wins over null. */
export function vectorLogic(left: Int32Column, right: Int32Column, deciding: 0 | 1): Column {
  const { values: lefts, valid: leftValid } = left;
  const { values: rights, valid: rightValid } = right;
  const values = new Int32Array(lefts.length);
  const valid = new Uint8Array(lefts.length);
  for (let row = 0; row < values.length; row++) {
    const hasLeft = leftValid ? leftValid[row] : 1;
    const hasRight = rightValid ? rightValid[row] : 1;
    const isDecided = (hasLeft & ~(lefts[row] ^ deciding)) | (hasRight & ~(rights[row] ^ deciding));
    values[row] = isDecided ^ deciding ^ 1;
    valid[row] = isDecided | (hasLeft & hasRight);
  }
  return booleans(values, unlessFull(valid));
}
