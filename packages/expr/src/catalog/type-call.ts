import { AnalysisError } from '../diagnostics/errors';
import type { Expr } from '../tree/expr';
import { BOOLEAN, UNKNOWN } from '../types/data-type';
import { containsKind } from '../types/schema';
import type { Semantics } from '../types/semantics';
import { findFunction } from './catalog';
import type { FunctionDefinition, TypedCall, TypingContext } from './typing/function-definition';

/** These give a boolean whatever Spark finds their arguments to be. */
const PREDICATES = new Set('= != < <= > >= <=> and or not between in like ilike rlike isnull isnotnull'.split(' '));

function describeArity(least: number, most: number): string {
  if (most === 0) return 'no arguments';
  const counted = (count: number): string => `${count} ${count === 1 ? 'argument' : 'arguments'}`;
  if (most === Infinity) return `at least ${counted(least)}`;
  return least === most ? counted(most) : `${least} to ${counted(most)}`;
}

export function checkArity({ parameters }: FunctionDefinition, name: string, count: number): void {
  const least = parameters.filter((parameter) => /^\w+$/.test(parameter)).length;
  const most = parameters.some((parameter) => parameter.startsWith('...')) ? Infinity : parameters.length;
  if (count >= least && count <= most) return;
  const usage = `${name}(${parameters.join(', ')})`;
  throw new AnalysisError('argument-count', `${name} takes ${describeArity(least, most)}, not ${count}: ${usage}.`);
}

/** A value of unknown type makes the call's type unknown too, and leaves its checking to Spark. */
export function typeCall(definition: FunctionDefinition, args: readonly Expr[], context: TypingContext): TypedCall {
  if (args.some(({ type }) => containsKind(type, 'unknown'))) {
    return { args, type: PREDICATES.has(definition.name) ? BOOLEAN : UNKNOWN };
  }
  const typed = definition.typing(args, context);
  return containsKind(typed.type, 'unknown') ? { ...typed, type: UNKNOWN } : typed;
}

export function withoutLambdas(name: string, semantics: Semantics): TypingContext {
  const lambda = (): never => {
    throw new Error(`${name} was given no way to resolve a lambda.`);
  };
  return { name, timeZone: semantics.timeZone, semantics, lambda };
}

/** A typed and coerced call of a scalar function. Throws `AnalysisError` when the arguments do not fit. */
export function buildCall(name: string, args: readonly Expr[], semantics: Semantics): Expr {
  const definition = findFunction(name);
  if (definition?.kind !== 'scalar') throw new Error(`The catalog has no scalar function ${name}.`);
  checkArity(definition, name, args.length);
  return { kind: 'call', name, ...typeCall(definition, args, withoutLambdas(name, semantics)) };
}
