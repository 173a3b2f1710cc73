// The released entry's functions take a time zone and schemas, where the package works with `Semantics` and relations.
import * as casts from './cast/caster';
import { buildCall as buildCallIn } from './catalog/type-call';
import * as arithmetic from './evaluate/arithmetic';
import * as folding from './evaluate/fold-constant';
import * as resolving from './resolve/resolve-expression';
import { inputRelations, type Placement, type Resolution, type Scope as RelationScope } from './resolve/scope';
import type { Frame, LiteralExpr, SortKey } from './tree/expr';
import type { DataType, Schema } from './types/data-type';
import { semanticsIn, type Semantics, type SparkVersion } from './types/semantics';
import type { Value } from './values/value';
import { checkFrame as checkFrameIn, type FrameProblem } from './window/check-frame';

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

function withRelations({ schema, rightSchema, placement, timeZone, sparkVersion, parameters }: Scope): RelationScope {
  const relations = inputRelations(schema, rightSchema);
  return { relations, placement, semantics: semanticsIn(timeZone, sparkVersion), parameters };
}

export function resolveExpression(text: string, scope: Scope): Resolution {
  return resolving.resolveExpression(text, withRelations(scope));
}

export function resolveCondition(text: string, scope: Scope): Resolution {
  return resolving.resolveCondition(text, withRelations(scope));
}

/** The same function, with a time zone for its last argument. */
function takingZone<Args extends unknown[], Result>(
  call: (...args: [...Args, Semantics]) => Result,
): (...args: [...Args, timeZone: string]) => Result {
  return (...args) => call(...(args.slice(0, call.length - 1) as Args), semanticsIn(args[call.length - 1] as string));
}

export const buildCall = takingZone(buildCallIn);
export const caster = takingZone(casts.caster);
export const tryCaster = takingZone(casts.tryCaster);
export const bindCast = takingZone(casts.bindCast);
export const foldConstant = takingZone(folding.foldConstant);
export const foldOrRefuse = takingZone(folding.foldOrRefuse);

export function bindArithmetic(
  operator: arithmetic.ArithmeticOperator,
  left: DataType,
  right: DataType,
  type: DataType,
): arithmetic.BinaryOperation {
  return arithmetic.bindArithmetic(operator, left, right, type, semanticsIn('UTC'));
}

export function bindNegative(type: DataType): (value: never) => Value {
  return arithmetic.bindNegative(type, semanticsIn('UTC'));
}

export function checkFrame(frame: Frame, orderBy: readonly SortKey[]): FrameProblem[] {
  return checkFrameIn(frame, orderBy, semanticsIn('UTC'));
}
