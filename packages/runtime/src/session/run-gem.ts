import { UnsupportedError, type Schema } from '@gemline/expr';
import { isDismissed, type AnalyzedGem, type Analysis, type Finding, type Plan } from '@gemline/gems';
import { adviseOnData } from '../advice/advise-on-data';
import type { Table } from '../columns';
import { LimitError } from '../errors/limits';
import { StepFailure, type Step } from '../operations/step/step';
import { PlanRunner, unsupportedWarning } from './plan-runner';
import type { OutputResult } from './preview';

export interface RunContext extends Omit<Step, 'reportUnsupported'> {
  readonly analysis: Analysis;
  readonly steps: Map<Plan, Table>;
  readonly signal?: AbortSignal;
}

export interface GemRun {
  /** One for each output, or none after a failure. */
  readonly results: readonly OutputResult[];
  readonly findings: readonly Finding[];
}

function unavailableResult(schema: Schema, reason: string, sampled: boolean): OutputResult {
  const columns = schema.map(({ type }) => ({ storage: 'unavailable', type, length: 0, reason }) as const);
  return { table: { schema, columns, rowCount: 0 }, sampled, unavailable: reason };
}

function failureOf(error: unknown): Finding {
  if (error instanceof StepFailure) return error.finding;
  if (error instanceof LimitError) return { severity: 'error', code: 'limit-exceeded', message: error.message };
  return { severity: 'error', code: 'internal', message: `Gemline failed while previewing this gem: ${String(error)}` };
}

async function runOutputs(gem: AnalyzedGem, inputs: readonly OutputResult[], context: RunContext): Promise<GemRun> {
  const sampled = inputs.some((input) => input.sampled);
  const inherited = inputs.find((input) => input.unavailable !== undefined)?.unavailable;
  if (inherited !== undefined) {
    return { results: gem.outputs.map(({ plan }) => unavailableResult(plan.schema, inherited, sampled)), findings: [] };
  }
  const runner = new PlanRunner(
    inputs.map(({ table }) => table),
    context.steps,
    context,
  );
  const results: OutputResult[] = [];
  for (const { plan } of gem.outputs) {
    try {
      results.push({ table: await runner.run(plan), sampled });
    } catch (error) {
      if (!(error instanceof UnsupportedError)) throw error;
      results.push(unavailableResult(plan.schema, error.message, sampled));
    }
  }
  const reason = results.find((result) => result.unavailable !== undefined)?.unavailable;
  if (reason === undefined) {
    const advice = adviseOnData(gem, context).filter((finding) => !isDismissed(gem.gem, finding));
    return { results, findings: [...runner.warnings, ...advice] };
  }
  const isExplained = gem.diagnostics.some(({ code }) => code === 'preview-unsupported');
  return {
    results,
    findings: isExplained ? [] : [unsupportedWarning(`The rows of this gem are not previewed. ${reason}`)],
  };
}

/** Throws only when the run is cancelled: any other exception is this gem's error. */
export async function runGem(gem: AnalyzedGem, inputs: readonly OutputResult[], context: RunContext): Promise<GemRun> {
  // The operations of a query come from gems that the user does not see.
  const isQuery = gem.outputs.some(({ plan }) => plan.kind === 'sql');
  const inGem = (finding: Finding): Finding => (isQuery ? { ...finding, path: ['query'], span: undefined } : finding);
  try {
    const run = await runOutputs(gem, inputs, context);
    return { ...run, findings: run.findings.map(inGem) };
  } catch (error) {
    context.signal?.throwIfAborted();
    return { results: [], findings: [inGem(failureOf(error))] };
  }
}
