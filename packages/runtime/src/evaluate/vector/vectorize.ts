import { BOOLEAN, compareDoubles, isNumeric, type CallExpr, type Expr } from '@gemline/expr';
import { intersectMasks, unlessFull, validityOf, type Column, type Int32Column, type Mask } from '../../columns';
import { COMPARISONS } from '../../kernels/operators/comparison-kernels';
import { isVectorArithmetic, vectorArithmetic, vectorCast } from './arithmetic';
import { lanesOf, type Lanes } from './lanes';

function booleans(values: Int32Array, valid: Mask): Int32Column {
  return { storage: 'int32', type: BOOLEAN, length: values.length, values, valid };
}

function vectorComparison(name: string, [left, right]: readonly Lanes[], rowCount: number): Column {
  const outcomes = Int32Array.from([-1, 0, 1], (order) => Number(COMPARISONS[name](order)));
  const { numbers: lefts, step: leftStep } = left;
  const { numbers: rights, step: rightStep } = right;
  const values = new Int32Array(rowCount);
  for (let row = 0; row < rowCount; row++) {
    values[row] = outcomes[compareDoubles(lefts[row * leftStep], rights[row * rightStep]) + 1];
  }
  return booleans(values, intersectMasks([left.valid, right.valid]));
}

function vectorNullTest(column: Column, whenNull: boolean): Column {
  const valid = validityOf(column);
  const values = valid ? new Int32Array(valid) : new Int32Array(column.length).fill(1);
  const present = booleans(values, undefined);
  return whenNull ? vectorNot(present) : present;
}

function vectorNot({ values, valid }: Int32Column): Column {
  const negated = new Int32Array(values.length);
  for (let row = 0; row < negated.length; row++) negated[row] = values[row] ^ 1;
  return booleans(negated, valid);
}

/** AND, which false decides, or OR, which true does. The deciding value wins over null. */
function vectorLogic(left: Int32Column, right: Int32Column, deciding: 0 | 1): Column {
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

/** A child's whole column if it has one, or a constant's single row. */
type OperandOf = (child: Expr) => Column | undefined;

function vectorizeCondition({ name, args }: CallExpr, operandOf: OperandOf, rowCount: number): Column | undefined {
  const columns = args.map(operandOf);
  if (!columns.every((column) => column?.length === rowCount && column.storage !== 'unavailable')) return undefined;
  const [left, right] = columns as Int32Column[];
  if (name === 'isnull' || name === 'isnotnull') return vectorNullTest(left, name === 'isnull');
  if (columns.some((column) => column?.storage !== 'int32')) return undefined;
  return name === 'not' ? vectorNot(left) : vectorLogic(left, right, name === 'or' ? 1 : 0);
}

function vectorizeCall(call: CallExpr, operandOf: OperandOf, rowCount: number): Column | undefined {
  const { name, args } = call;
  if (['and', 'or', 'not', 'isnull', 'isnotnull'].includes(name)) return vectorizeCondition(call, operandOf, rowCount);
  const isComparison = Object.hasOwn(COMPARISONS, name);
  if (!isComparison && !isVectorArithmetic(call)) return undefined;
  const operands = args.map((argument) => lanesOf(operandOf(argument), rowCount));
  if (!operands.every((lanes) => lanes !== undefined)) return undefined;
  return isComparison ? vectorComparison(name, operands, rowCount) : vectorArithmetic(call, operands, rowCount);
}

/** One node over typed arrays. Undefined when it has no such form, or when some row might fail or lose digits. */
export function vectorize(expr: Expr, operandOf: OperandOf, rowCount: number): Column | undefined {
  if (expr.kind === 'call') return vectorizeCall(expr, operandOf, rowCount);
  if (expr.kind !== 'cast' || !isNumeric(expr.type) || !isNumeric(expr.operand.type)) return undefined;
  const lanes = lanesOf(operandOf(expr.operand), rowCount);
  return lanes && vectorCast(expr, lanes);
}
