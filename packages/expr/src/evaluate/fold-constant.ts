import { bindCast } from '../cast/caster';
import { AnalysisError, UnsupportedError, ValueError } from '../diagnostics/errors';
import type { CallExpr, Expr, LiteralExpr } from '../tree/expr';
import { isNumeric } from '../types/data-type';
import type { Semantics } from '../types/semantics';
import type { Value } from '../values/value';
import { bindArithmetic, bindNegative, isArithmeticOperator } from './arithmetic';

/** The runtime has the kernels. These few calls are the ones that people write where Spark needs a constant. */
function foldCall({ name, args, type }: CallExpr, values: Value[], semantics: Semantics): Value | undefined {
  if (name === 'array') return values;
  const strictly = (compute: (...operands: never[]) => Value): Value =>
    values.includes(null) ? null : compute(...(values as never[]));
  if (name === 'positive') return values[0];
  if (name === 'negative') return strictly(bindNegative(type, semantics));
  if (name === 'concat' && type.kind === 'string') return strictly((...texts: string[]) => texts.join(''));
  if (!isArithmeticOperator(name) || !args.every((argument) => isNumeric(argument.type))) return undefined;
  return strictly(bindArithmetic(name, args[0].type, args[1].type, type, semantics));
}

function fold(expr: Expr, semantics: Semantics): Value | undefined {
  if (expr.kind === 'literal' || expr.kind === 'parameter') return expr.value;
  if (expr.kind === 'cast') {
    const value = fold(expr.operand, semantics);
    return value === undefined ? undefined : bindCast(expr, semantics)(value);
  }
  if (expr.kind !== 'call') return undefined;
  const values = expr.args.map((argument) => fold(argument, semantics));
  return values.every((value) => value !== undefined) ? foldCall(expr, values, semantics) : undefined;
}

/** As `foldConstant`, but a constant that fails to compute is an `AnalysisError`. */
export function foldOrRefuse(expr: Expr, semantics: Semantics): LiteralExpr | undefined {
  try {
    const value = fold(expr, semantics);
    return value === undefined ? undefined : { kind: 'literal', type: expr.type, value, span: expr.span };
  } catch (error) {
    if (error instanceof UnsupportedError) return undefined;
    throw error instanceof ValueError ? new AnalysisError(error.code, error.message, expr.span) : error;
  }
}

/** The value of literals and parameters under casts, arithmetic on numbers, `concat` and `array`. */
export function foldConstant(expr: Expr, semantics: Semantics): LiteralExpr | undefined {
  try {
    return foldOrRefuse(expr, semantics);
  } catch (error) {
    if (error instanceof AnalysisError) return undefined;
    throw error;
  }
}
