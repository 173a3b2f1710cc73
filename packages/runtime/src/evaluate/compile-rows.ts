import {
  bindCast,
  isConstant,
  UnsupportedError,
  unsupportedReason,
  ValueError,
  type CaseExpr,
  type Expr,
  type FieldExpr,
  type LambdaExpr,
  type Span,
  type Value,
} from '@gemline/expr/internal';
import { cellReader, type CellReader, type Column } from '../columns';
import type { Environment } from '../kernels/define/kernel';
import { compileCall, type CompiledLambda } from './compile-call';

interface Scope {
  readonly environment: Environment;
  readonly known: ReadonlyMap<Expr, Column>;
  /** Where the lambdas around this node keep their parameters while they run. */
  readonly variables: ReadonlyMap<string, { value: Value }>;
}

const places = new WeakMap<ValueError, Span | undefined>();

/** The innermost call or cast that the failure came from. */
export function failurePlace(error: ValueError): Span | undefined {
  return places.get(error);
}

/** Binding waits for the first row, so that a bad pattern in a branch that no row takes is no failure. */
function placed({ span }: Expr, bind: () => CellReader): CellReader {
  let read: CellReader | undefined;
  return (row) => {
    try {
      return (read ??= bind())(row);
    } catch (error) {
      if (error instanceof ValueError && !places.get(error)) places.set(error, span);
      throw error;
    }
  };
}

function once(read: CellReader): CellReader {
  let value: Value | undefined;
  return (row) => (value === undefined ? (value = read(row)) : value);
}

function compileLambda({ parameters, body }: LambdaExpr, scope: Scope): CompiledLambda {
  const slots = parameters.map((): { value: Value } => ({ value: null }));
  const variables = new Map([
    ...scope.variables,
    ...parameters.map(({ name }, index) => [name, slots[index]] as const),
  ]);
  const read = compile(body, { ...scope, variables });
  return (row, values) => {
    for (let index = 0; index < slots.length; index++) slots[index].value = values[index];
    return read(row);
  };
}

function compileCase({ branches, otherwise }: CaseExpr, scope: Scope): CellReader {
  const compiled = branches.map(({ when, then }) => ({ when: compile(when, scope), then: compile(then, scope) }));
  const readOtherwise = otherwise ? compile(otherwise, scope) : () => null;
  return (row) => {
    for (const { when, then } of compiled) if (when(row)) return then(row);
    return readOtherwise(row);
  };
}

function compileField({ operand, index }: FieldExpr, scope: Scope): CellReader {
  const read = compile(operand, scope);
  const fieldOf = (struct: Value): Value => (struct === null ? null : (struct as Value[])[index]);
  if (operand.type.kind !== 'array') return (row) => fieldOf(read(row));
  return (row) => (read(row) as Value[] | null)?.map(fieldOf) ?? null;
}

function compileNode(expr: Expr, scope: Scope): CellReader {
  switch (expr.kind) {
    case 'literal':
    case 'parameter':
      return () => expr.value;
    case 'variable': {
      const slot = scope.variables.get(expr.name) as { value: Value };
      return () => slot.value;
    }
    case 'cast': {
      const [read, cast] = [compile(expr.operand, scope), bindCast(expr, scope.environment)];
      return placed(expr, () => (row) => cast(read(row)));
    }
    case 'call': {
      const args = expr.args.map((argument) =>
        argument.kind === 'lambda' ? compileLambda(argument, scope) : compile(argument, scope),
      );
      return placed(expr, () => compileCall(expr, args, scope.environment));
    }
    case 'case':
      return compileCase(expr, scope);
    case 'field':
      return compileField(expr, scope);
    default:
      throw new Error(`A ${expr.kind} node must be computed before the expression around it.`);
  }
}

function compile(expr: Expr, scope: Scope): CellReader {
  const column = scope.known.get(expr);
  if (column) return cellReader(column);
  const reason = unsupportedReason(expr);
  if (reason !== undefined) throw new UnsupportedError(reason);
  const read = compileNode(expr, scope);
  return expr.kind !== 'literal' && isConstant(expr) ? once(read) : read;
}

/** Closures that compute one row, in Spark's order of evaluation. They throw `ValueError` or `UnsupportedError`. */
export function compileRows(expr: Expr, environment: Environment, known: ReadonlyMap<Expr, Column>): CellReader {
  return compile(expr, { environment, known, variables: new Map() });
}
