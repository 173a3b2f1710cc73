import { quoteName, typeSql, type Schema, type WindowSpec } from '@gemline/expr';
import type { JobContext } from '../context/job-context';
import { listPieces, longText, type Code, type Dialect } from '../syntax';

export interface ExpressionContext {
  readonly job: JobContext;
  /** The variable that holds a window spec. */
  readonly window?: (spec: WindowSpec) => Code;
  /** Inside a lambda of the language: what its parameters are called there. */
  readonly lambda?: LambdaScope;
  /** `pivot` refuses `count("*")`. */
  readonly inPivot?: boolean;
}

interface LambdaScope {
  readonly variables: ReadonlyMap<string, string>;
  /** Called when SQL text reads a variable. It cannot see the language's lambda, so the whole call must be SQL. */
  onVariableInSql(): void;
}

/** A column's name as `col` and `select` read it: they split at dots and expand a star, and take the rest as it is. */
export function columnPath(name: string): string {
  return /[.`]|^\*$/.test(name) ? `\`${name.replaceAll('`', '``')}\`` : name;
}

export function schemaCode(schema: Schema, dialect: Dialect): Code {
  return longText(listPieces(schema.map(({ name, type }) => `${quoteName(name)} ${typeSql(type)}`)), dialect);
}
