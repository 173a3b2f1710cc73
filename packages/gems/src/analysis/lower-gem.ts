import type { GemDraft } from '@gemline/sql/internal';
import { graftPlan } from '../plan/graft-plan';
import {
  AnalysisError,
  buildCall,
  columnReferences,
  findField,
  inputRelations,
  resolveCondition,
  resolveExpression,
  type DiagnosticCode,
  type Expr,
  type Placement,
  type Resolution,
  type Schema,
  type Scope,
} from '@gemline/expr/internal';
import { hasErrors, type Diagnostic, type Finding } from '../diagnostics/diagnostic';
import { withSlips } from '../kinds/advice/slip-findings';
import type { SourceFacts } from '../kinds/formats/source-facts';
import { kindOf } from '../kinds/registry';
import type { Lowering } from '../kinds/rules';
import { DerivedSqlError } from '../kinds/rules/derived';
import { withDistinctFix } from '../kinds/window/advice/error-fixes';
import { adviseOnOverClauses } from '../kinds/window/advice/over-clause-advice';
import { isBlank, pathKey, PIPELINE_LIMITS, type ConfigPath, type Gem } from '../model';
import type { InputPlan, Plan } from '../plan';
import type { Analysis, AnalyzedGem, ColumnUse, FieldFacts } from './analysis';

export type PipelineContext = Pick<Analysis, 'pipeline' | 'semantics' | 'parameters'>;

export interface LoweredGem extends Partial<Pick<AnalyzedGem, 'columnUses' | 'fields'>> {
  /** One for each output. Absent after an error. */
  readonly plans?: readonly Plan[];
  readonly findings: readonly Diagnostic[];
}

const COLUMNS_LISTED = 20;

function listColumns(schema: Schema): string {
  const names = schema.slice(0, COLUMNS_LISTED).map(({ name }) => name);
  return names.join(', ') + (schema.length > COLUMNS_LISTED ? ` and ${schema.length - COLUMNS_LISTED} more` : '');
}

function missing(what: string): Resolution {
  return { problems: [{ severity: 'error', code: 'required', message: `Write ${what}.` }] };
}

class GemLowering implements Lowering {
  readonly pipeline;
  readonly semantics;
  readonly parameters;
  /** By content: a key or frame that several rows share is checked for each, and reported once. */
  readonly findings = new Map<string, Finding>();
  readonly columnUses: ColumnUse[] = [];
  readonly fields = new Map<string, FieldFacts>();

  constructor(
    readonly gem: Gem,
    readonly inputs: readonly InputPlan[],
    context: PipelineContext,
    readonly sourceFacts: SourceFacts | undefined,
  ) {
    ({ pipeline: this.pipeline, semantics: this.semantics, parameters: this.parameters } = context);
  }

  report = (finding: Finding): void => {
    this.findings.set(JSON.stringify([finding.code, finding.message, finding.path, finding.span]), finding);
  };

  fail = (code: DiagnosticCode<'error'>, message: string, path?: ConfigPath): undefined => {
    this.report({ severity: 'error', code, message, path });
    return undefined;
  };

  scope = (schema: Schema, placement: Placement): Scope => {
    return { relations: inputRelations(schema), placement, semantics: this.semantics, parameters: this.parameters };
  };

  resolve: Lowering['resolve'] = (text, path, scope, amend) => {
    return this.accept(text, path, scope, resolveExpression, 'a column name or an expression', amend);
  };

  condition: Lowering['condition'] = (text, path, where, schema, rightSchema) => {
    const scope = {
      ...this.scope(schema, { kind: 'row', name: where }),
      relations: inputRelations(schema, rightSchema),
    };
    return this.accept(text, path, scope, resolveCondition, 'a condition, such as amount > 100');
  };

  call: Lowering['call'] = (name, args, path) => {
    try {
      return buildCall(name, args, this.semantics);
    } catch (error) {
      if (error instanceof AnalysisError) return this.fail(error.code, error.message, path);
      throw error;
    }
  };

  column: Lowering['column'] = (name, path, schema) => {
    this.fields.set(pathKey(path), { schema });
    if (isBlank(name)) return this.fail('required', 'Choose a column.', path);
    const field = findField(schema, name);
    if (!field)
      return this.fail('unknown-column', `There is no column ${name}. The columns are ${listColumns(schema)}.`, path);
    this.columnUses.push({ field, path });
    return field;
  };

  passName: Lowering['passName'] = (path, result) => {
    const index = this.columnUses.findLastIndex((use) => pathKey(use.path) === pathKey(path));
    if (index >= 0) this.columnUses[index] = { ...this.columnUses[index], sameNamedResult: result, namesake: result };
  };

  lowerHidden: Lowering['lowerHidden'] = (draft, inputs) => {
    const { plans, findings } = lowerGem(
      gemOfDraft(draft),
      inputs.map(({ schema }) => schema),
      this,
    );
    return { plan: plans && graftPlan(plans[0], inputs), findings };
  };

  private accept(
    text: string,
    path: ConfigPath,
    scope: Scope,
    resolveIn: (text: string, scope: Scope) => Resolution,
    wanted: string,
    amend = (problem: Finding): Finding => problem,
  ): Expr | undefined {
    const [schema = [], rightSchema] = scope.relations.map((relation) => relation.schema);
    const resolve = (sql: string): Resolution => (isBlank(sql) ? missing(wanted) : resolveIn(sql, scope));
    const resolution = resolve(text);
    const { expr } = resolution;
    const problems = withSlips(
      { gem: this.gem, path, text, schema: [...schema, ...(rightSchema ?? [])], resolve },
      resolution,
    );
    this.fields.set(pathKey(path), { schema, placement: scope.placement.kind, type: expr?.type });
    for (const problem of problems) this.report(amend(withDistinctFix({ ...problem, path }, this.gem, path, text)));
    for (const { name, span, side } of expr ? columnReferences(text, rightSchema !== undefined) : []) {
      const field = (side !== 'right' && findField(schema, name)) || findField(rightSchema ?? [], name);
      if (field) this.columnUses.push({ field, path, span });
    }
    return expr;
  }
}

/** The gem with its config's defaults filled in. */
export function gemOfDraft({ id, type, inputs, config }: GemDraft): Gem {
  const gem = { id, type, inputs: [...inputs] } as Gem;
  return { ...gem, config: kindOf(gem).config.parse(config) } as Gem;
}

/** Runs one gem's rules and lowering on the schemas that reach it. */
export function lowerGem(
  gem: Gem,
  schemas: readonly Schema[],
  context: PipelineContext,
  facts?: SourceFacts,
): LoweredGem {
  const inputs = schemas.map((schema, port): InputPlan => ({ kind: 'input', port, schema }));
  const lowering = new GemLowering(gem, inputs, context, facts);
  let plans: readonly Plan[] | undefined;
  try {
    const lowered = kindOf(gem).lower(gem.config, lowering);
    plans = lowered && [lowered].flat();
    plans?.flatMap((plan) => (plan.kind === 'sql' ? [] : adviseOnOverClauses(gem, plan))).forEach(lowering.report);
  } catch (error) {
    if (error instanceof DerivedSqlError) lowering.report(error.finding);
    else lowering.fail('internal', `Gemline failed while checking this gem: ${String(error)}`);
  }
  const width = Math.max(0, ...(plans ?? []).map(({ schema }) => schema.length));
  if (width > PIPELINE_LIMITS.columns) {
    lowering.fail('limit-exceeded', `This gem gives ${width} columns, and the limit is ${PIPELINE_LIMITS.columns}.`);
  }
  const findings = [...lowering.findings.values()];
  return {
    plans: hasErrors(findings) ? undefined : plans,
    findings,
    columnUses: lowering.columnUses,
    fields: lowering.fields,
  };
}
