// The released entry's functions take a time zone and schemas, where the package works with `Semantics` and relations.
import type { Cast } from './cast/caster';
import type { ArithmeticOperator, BinaryOperation } from './evaluate/arithmetic';
import type { Placement, Resolution } from './resolve/scope';
import type { CastExpr, Expr, Frame, LiteralExpr, SortKey } from './tree/expr';
import type { DataType, Schema } from './types/data-type';
import { semanticsIn, type SparkVersion } from './types/semantics';
import type { Value } from './values/value';
import type { FrameProblem } from './window/check-frame';
import * as internal from './internal';

/** Everything that an expression's names and literals resolve against. */
export interface Scope {
  readonly schema: Schema;
  /** In a join's condition, the right input. Columns may then be qualified as `left.x` and `right.x`. */
  readonly rightSchema?: Schema;
  readonly placement: Placement;
  readonly timeZone: string;
  readonly sparkVersion: SparkVersion;
  readonly parameters: ReadonlyMap<string, LiteralExpr>;
}

function withRelations({ schema, rightSchema, placement, timeZone, sparkVersion, parameters }: Scope): internal.Scope {
  const relations = internal.inputRelations(schema, rightSchema);
  return { relations, placement, semantics: semanticsIn(timeZone, sparkVersion), parameters };
}

export function resolveExpression(text: string, scope: Scope): Resolution {
  return internal.resolveExpression(text, withRelations(scope));
}

export function resolveCondition(text: string, scope: Scope): Resolution {
  return internal.resolveCondition(text, withRelations(scope));
}

export function buildCall(name: string, args: readonly Expr[], timeZone: string): Expr {
  return internal.buildCall(name, args, semanticsIn(timeZone));
}

export function caster(from: DataType, to: DataType, timeZone: string): Cast {
  return internal.caster(from, to, semanticsIn(timeZone));
}

export function tryCaster(from: DataType, to: DataType, timeZone: string): Cast {
  return internal.tryCaster(from, to, semanticsIn(timeZone));
}

export function bindCast(cast: CastExpr, timeZone: string): Cast {
  return internal.bindCast(cast, semanticsIn(timeZone));
}

export function foldConstant(expr: Expr, timeZone: string): LiteralExpr | undefined {
  return internal.foldConstant(expr, semanticsIn(timeZone));
}

export function foldOrRefuse(expr: Expr, timeZone: string): LiteralExpr | undefined {
  return internal.foldOrRefuse(expr, semanticsIn(timeZone));
}

export function bindArithmetic(
  operator: ArithmeticOperator,
  left: DataType,
  right: DataType,
  type: DataType,
): BinaryOperation {
  return internal.bindArithmetic(operator, left, right, type, semanticsIn('UTC'));
}

export function bindNegative(type: DataType): (value: never) => Value {
  return internal.bindNegative(type, semanticsIn('UTC'));
}

export function checkFrame(frame: Frame, orderBy: readonly SortKey[]): FrameProblem[] {
  return internal.checkFrame(frame, orderBy, semanticsIn('UTC'));
}
