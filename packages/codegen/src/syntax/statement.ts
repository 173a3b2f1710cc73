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

export interface FunctionDeclaration {
  readonly name: string;
  readonly parameters: readonly { readonly name: string; readonly type: string }[];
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

/** The names and literals that `statements` mention. */
export function atomsIn(statements: readonly Statement[]): Set<string> {
  return new Set(nodesIn(statements).flatMap((node) => (node.kind === 'atom' ? node.text : [])));
}
