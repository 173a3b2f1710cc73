import type { WindowSpec } from '@gemline/expr';
import type { JobContext } from '../context/job-context';
import type { Code } from '../syntax';

export interface ExpressionContext {
  readonly job: JobContext;
  /** The variable that holds a window spec. */
  readonly window?: (spec: WindowSpec) => Code;
  /** Inside a lambda of the language: what its parameters are called there. */
  readonly lambda?: LambdaScope;
  /** `pivot` refuses `count("*")`. */
  readonly inPivot?: boolean;
}

export interface LambdaScope {
  readonly variables: ReadonlyMap<string, string>;
  /** Called when SQL text reads a variable. It cannot see the language's lambda, so the whole call must be SQL. */
  onVariableInSql(): void;
}
