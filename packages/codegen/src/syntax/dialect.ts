import type { DataType, Value } from '@gemline/expr';
import type { Code, Import } from './code';
import type { FunctionDeclaration, Statement } from './statement';

export const LANGUAGES = ['python', 'scala'] as const;
export type Language = (typeof LANGUAGES)[number];

/** A piece of printed source, and what it needs imported. */
export interface Source {
  readonly text: string;
  readonly imports: readonly Import[];
}

/** Everything that differs between the two languages, apart from the names in Spark's API. */
export interface Dialect {
  readonly language: Language;
  readonly extension: string;
  /** Keywords, and the names that generated code itself relies on. */
  readonly reserved: ReadonlySet<string>;
  /** How far a function is indented: Scala's sit inside an object or a class. */
  readonly memberDepth: number;
  readonly null: Code;
  readonly windowClass: Code;

  /** The one place where a user's text becomes a string literal. */
  string(text: string): Code;
  boolean(value: boolean): Code;
  /** Text with values put in when the job runs. */
  interpolation(parts: readonly (string | Code)[]): Code;
  /** A literal that Spark gives exactly this type, if the language has one. */
  constant(value: Value, type: DataType): Code | undefined;
  environmentVariable(name: string): Code;
  /** A function of `sql.functions`. */
  sparkFunction(name: string): Code;
  /** A call of a method that takes nothing, which Scala's API mostly declares without parentheses. */
  property(target: Code, name: string): Code;
  /** A Column or a DataFrame under another name. */
  alias(target: Code, name: string): Code;
  /** A local name, given in snake case, in the language's own style. */
  localName(words: string): string;
  comment(text: string): Statement;

  printStatements(statements: readonly Statement[], depth: number): Source;
  printFunction(declaration: FunctionDeclaration, depth: number): Source;
  /** The import statements, each once and in the conventional order. `ownPackage` is the project's. */
  printImports(imports: readonly Import[], ownPackage?: string): string;
}
