import { isNumeric, type CallExpr, type Expr } from '@gemline/expr';
import type { Column, Int32Column } from '../../columns';
import { COMPARISONS } from '../../kernels/operators/comparison-kernels';
import { isVectorArithmetic, vectorArithmetic, vectorCast } from './arithmetic';
import { vectorComparison, vectorLogic, vectorNot, vectorNullTest } from './conditions';
import { lanesOf } from './lanes';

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
