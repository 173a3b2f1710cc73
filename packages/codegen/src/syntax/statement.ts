import { nodesOf, type Code, type Import } from './code';

export type Statement =
  /** Several names take a tuple apart. */
  | { readonly kind: 'assign'; readonly names: readonly string[]; readonly value: Code }
  /** A name with a declared type: a field of a class, or a variable in Python. */
  | { readonly kind: 'field'; readonly name: string; readonly type: string; readonly value: Code }
  | { readonly kind: 'evaluate' | 'return'; readonly value: Code }
  /** Stops the job with `message` unless `value` is true. */
  | { readonly kind: 'require'; readonly value: Code; readonly message: Code }
  /** Source text, such as a comment or the user's own script. */
  | { readonly kind: 'verbatim'; readonly text: string; readonly imports: readonly Import[] };

export interface Parameter {
  readonly name: string;
  readonly type: string;
}

/** The first parameter of every generated function. */
export const SPARK_PARAMETER: Parameter = { name: 'spark', type: 'SparkSession' };

export interface FunctionDeclaration {
  readonly name: string;
  readonly parameters: readonly Parameter[];
  /** How many DataFrames it returns. */
  readonly results: number;
  readonly body: readonly Statement[];
}

export function assign(name: string, value: Code): Statement {
  return { kind: 'assign', names: [name], value };
}

export function evaluate(value: Code): Statement {
  return { kind: 'evaluate', value };
}

export function nodesIn(statements: readonly Statement[]): Code[] {
  return statements.flatMap((statement) => (statement.kind === 'verbatim' ? [] : nodesOf(statement.value)));
}

export function importsIn(statements: readonly Statement[]): Import[] {
  return [...statements, ...nodesIn(statements)].flatMap((holder) => ('imports' in holder ? holder.imports : []));
}

/** Spark's classes in a function's signature, from `module`. */
export function signatureImports({ parameters, results }: FunctionDeclaration, module: string): Import[] {
  const types = [...parameters.map(({ type }) => type), ...(results > 0 ? ['DataFrame'] : [])];
  return ['DataFrame', 'SparkSession'].filter((name) => types.includes(name)).map((name) => ({ module, name }));
}

/** The names and literals that `statements` mention. */
export function atomsIn(statements: readonly Statement[]): Set<string> {
  return new Set(nodesIn(statements).flatMap((node) => (node.kind === 'atom' ? node.text : [])));
}

/** The names taken from each module, with modules and names sorted. A module that is imported whole has the name ''. */
export function groupImports(imports: readonly Import[]): [module: string, names: string[]][] {
  const modules = [...new Set(imports.map(({ module }) => module))].sort();
  return modules.map((module) => {
    const names = imports.filter((entry) => entry.module === module).map(({ name }) => name ?? '');
    return [module, [...new Set(names)].sort()];
  });
}
