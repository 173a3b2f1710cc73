import type { Expr, Field, LiteralExpr, Placement, Schema } from '@gemline/expr';
import type { DiagnosticCode, Scope, Semantics } from '@gemline/expr/internal';
import type { GemDraft } from '@gemline/sql/internal';
import type { z } from 'zod';
import type { Diagnostic, Finding } from '../../diagnostics/diagnostic';
import type { ConfigPath, Gem, Pipeline } from '../../model';
import type { InputPlan, Plan } from '../../plan';
import type { SourceFacts } from '../formats/source-facts';

export type GemCategory = 'Input and output' | 'Transform' | 'Clean' | 'Combine and split' | 'Advanced';

/** What a gem's rules and lowering work with. */
export interface Lowering {
  readonly gem: Gem;
  readonly pipeline: Pipeline;
  /** One for each connected port; never fewer than the kind's minimum. */
  readonly inputs: readonly InputPlan[];
  readonly semantics: Semantics;
  readonly parameters: ReadonlyMap<string, LiteralExpr>;
  /** What reading the sample file showed. Only for a Source. */
  readonly sourceFacts?: SourceFacts;
  report(finding: Finding): void;
  /** Reports an error. Returns nothing, so that a rule can `return lowering.fail(...)`. */
  fail(code: DiagnosticCode<'error'>, message: string, path?: ConfigPath): undefined;
  scope(schema: Schema, placement: Placement): Scope;
  /** Resolves a field's text and reports its problems at `path`, through `amend`. Undefined after an error. */
  resolve(text: string, path: ConfigPath, scope: Scope, amend?: (problem: Finding) => Finding): Expr | undefined;
  /** The same for a field that must be true or false. `where` names the place for messages, such as "a Filter". */
  condition(text: string, path: ConfigPath, where: string, schema: Schema, rightSchema?: Schema): Expr | undefined;
  /** Types a call on resolved arguments, and reports at `path` if Spark refuses them. */
  call(name: string, args: readonly Expr[], path: ConfigPath): Expr | undefined;
  /** Looks up a field that holds a column's plain name. Undefined after an error. */
  column(name: string, path: ConfigPath, schema: Schema): Field | undefined;
  /** Lowers a gem that is no part of the pipeline onto the plans that it reads. It reports nothing by itself. */
  lowerHidden(
    gem: GemDraft,
    inputs: readonly Plan[],
  ): { readonly plan?: Plan; readonly findings: readonly Diagnostic[] };
  /** Notes that `result` has no name of its own, but that of the column which the field at `path` reads. */
  passName(path: ConfigPath, result: Field): void;
}

/**
 * One type of gem: how the palette shows it, its ports, its rules and its lowering.
 *
 * @example
 * const config = openObject({ column: columnField });
 * const dropGem: GemKind<z.infer<typeof config>> = {
 *   config,
 *   category: 'Transform',
 *   summary: 'Drop a column',
 *   inputs: ONE_INPUT,
 *   lower({ column }, lowering) {
 *     const [input] = lowering.inputs;
 *     const field = lowering.column(column, ['column'], input.schema);
 *     return field && drop(input, [field.name]);
 *   },
 * };
 */
export interface GemKind<Config> {
  readonly config: z.ZodType<Config>;
  readonly category: GemCategory;
  /** One line for the palette. */
  readonly summary: string;
  /** What else people call it, in SQL, in spreadsheets and in other tools. Search finds it by these too. */
  readonly keywords?: string;
  /** One line for the gem's node on the canvas. */
  describe?(config: Config): string;
  /** The config of a gem fresh from the palette, where that is more than the defaults. */
  readonly initial?: Partial<Config>;
  readonly inputs: { readonly min: number; readonly max: number; readonly labels?: readonly string[] };
  /** The names of its outputs, if it has several. */
  ports?(config: Config): readonly string[] | undefined;
  /** Nothing can be connected below it. */
  readonly sink?: boolean;
  /** One plan, or one for each port. It returns nothing only after reporting an error. */
  lower(config: Config, lowering: Lowering): Plan | readonly Plan[] | undefined;
}

export const ONE_INPUT = { min: 1, max: 1 } as const;
