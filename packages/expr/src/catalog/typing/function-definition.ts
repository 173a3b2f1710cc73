import type { Expr } from '../../tree/expr';
import type { DataType } from '../../types/data-type';
import type { Semantics } from '../../types/semantics';

export type FunctionCategory =
  'window' | 'aggregate' | 'operator' | 'conditional' | 'math' | 'string' | 'datetime' | 'collection' | 'json' | 'hash';

/** A call's arguments after coercion, and its result type. */
export interface TypedCall {
  readonly args: readonly Expr[];
  readonly type: DataType;
}

export interface TypingContext {
  /** The name that the function was called by. */
  readonly name: string;
  readonly timeZone: string;
  /** Without it, a call is typed as Spark 4 types it in `timeZone`. */
  readonly semantics?: Semantics;
  /**
   * Resolves the lambda at an argument position, once its parameters' types are known. Until then `args` holds a null
   * literal in its place. A lambda may declare fewer parameters than are offered, down to `required`.
   */
  lambda(position: number, parameters: readonly DataType[], required?: number): Expr;
}

/** Checks and coerces a call's arguments. Throws `AnalysisError` for what Spark refuses. */
export type Typing = (args: readonly Expr[], context: TypingContext) => TypedCall;

export interface FunctionDefinition {
  readonly name: string;
  readonly aliases?: readonly string[];
  /** `ranking` and `analytic` functions exist only over a window. */
  readonly kind: 'scalar' | 'aggregate' | 'ranking' | 'analytic';
  readonly category: FunctionCategory;
  /** Parameter names. `name?` is optional and `...name` repeats any number of times; this fixes the arity. */
  readonly parameters: readonly string[];
  /** One line for completion, hover and the reference. */
  readonly help: string;
  readonly typing: Typing;
  /** Takes `IGNORE NULLS`. */
  readonly nullTreatment?: boolean;
  /** The first Spark version that has it, when that is after 3.5. */
  readonly since?: string;
}

type Details = Partial<Pick<FunctionDefinition, 'aliases' | 'kind' | 'nullTreatment' | 'since'>>;

/** `usage` gives the name and the parameters, as in `round(value, scale?)`. */
export type Define = (usage: string, typing: Typing, help: string, details?: Details) => FunctionDefinition;

export function definer(category: FunctionCategory, kind: FunctionDefinition['kind'] = 'scalar'): Define {
  return (usage, typing, help, details) => {
    const [name, ...parameters] = usage.split(/[(), ]+/).filter(Boolean);
    return { name, parameters, category, kind, typing, help, ...details };
  };
}
