import { accepts, castTo, describeExpected, implicitType, type Expected } from '../../coercion/implicit-cast';
import { widerType } from '../../coercion/wider-type';
import { AnalysisError, UnsupportedError } from '../../diagnostics/errors';
import { foldOrRefuse } from '../../evaluate/fold-constant';
import { isConstant } from '../../tree/walk';
import type { Expr, LiteralExpr } from '../../tree/expr';
import type { DataType } from '../../types/data-type';
import { semanticsIn } from '../../types/semantics';
import { typeName } from '../../types/type-name';
import type { TypedCall, Typing, TypingContext } from './function-definition';

/** A fixed type, or one that follows from the coerced arguments. */
export type Result = DataType | ((args: readonly Expr[], context: TypingContext) => DataType);

export function typeOfFirst([first]: readonly Expr[]): DataType {
  return first.type;
}

export function typeMismatch(message: string, at?: Expr): AnalysisError {
  return new AnalysisError('type-mismatch', message, at?.span);
}

export function wrongArgument(argument: Expr, expected: Expected, { name }: TypingContext): AnalysisError {
  return typeMismatch(`${name} needs ${describeExpected(expected)} here, not ${typeName(argument.type)}.`, argument);
}

/** Converts an argument as Spark's ANSI implicit casts do, or refuses it. */
export function coerce(argument: Expr, expected: Expected, context: TypingContext): Expr {
  const type = implicitType(argument.type, expected);
  if (!type) throw wrongArgument(argument, expected, context);
  return castTo(argument, type);
}

/** For the parameters at which Spark converts nothing but a null literal. */
export function demand(argument: Expr, expected: Expected, context: TypingContext): Expr {
  if (argument.type.kind === 'void' || accepts(expected, argument.type)) return coerce(argument, expected, context);
  throw wrongArgument(argument, expected, context);
}

/** Casts all of them to their wider type. */
export function unify(args: readonly Expr[], { name }: Pick<TypingContext, 'name'>, widen = widerType): TypedCall {
  const type = widen(args.map((argument) => argument.type));
  if (type) return { args: args.map((argument) => castTo(argument, type)), type };
  const names = [...new Set(args.map((argument) => typeName(argument.type)))];
  throw typeMismatch(`${name} needs values of one type, and got ${names.join(' and ')}. Cast one of them.`);
}

/** The value of an argument that Spark needs before it reads any row. */
export function constantArgument(argument: Expr, what: string, context: TypingContext): LiteralExpr {
  if (!isConstant(argument)) throw typeMismatch(`The ${what} of ${context.name} must be a constant.`, argument);
  const literal = foldOrRefuse(argument, context.semantics ?? semanticsIn(context.timeZone));
  if (!literal) throw new UnsupportedError(`The preview needs the ${what} of ${context.name} as a plain value.`);
  return literal;
}

/** Checks that an int argument is a constant from 1 up to `most`, and gives it back. */
export function positiveCount(argument: Expr, what: string, context: TypingContext, most = Infinity): Expr {
  const { value } = constantArgument(argument, what, context);
  if (typeof value === 'number' && value >= 1 && value <= most) return argument;
  const allowed = most === Infinity ? '1 or more' : `from 1 to ${most.toLocaleString('en-US')}`;
  throw new AnalysisError('invalid-argument', `The ${what} of ${context.name} must be ${allowed}.`, argument.span);
}

/** The typing of a regular function. The last parameter also stands for any arguments after it. */
export function signature(parameters: readonly Expected[], result: Result, convert = coerce): Typing {
  return (given, context) => {
    const args = given.map((argument, position) =>
      convert(argument, parameters[Math.min(position, parameters.length - 1)], context),
    );
    return { args, type: typeof result === 'function' ? result(args, context) : result };
  };
}
