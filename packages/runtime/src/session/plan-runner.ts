import { UnsupportedError } from '@gemline/expr';
import { planExpressions, planInputs, type Finding, type Plan } from '@gemline/gems';
import { traitsOf } from '@gemline/gems/internal';
import { contentKey } from '../cache/content-key';
import { storageOf } from '../cache/storage-size';
import type { Table } from '../columns';
import { runOperation, type ComputedPlan } from '../operations/run-operation';
import type { Step } from '../operations/step/step';

interface StepResult {
  readonly table: Table;
  readonly warnings: readonly Finding[];
}

export function unsupportedWarning(message: string, path?: Finding['path']): Finding {
  return { severity: 'warning', code: 'preview-unsupported', message, path };
}

/** An operation without the operations that it reads, whose tables stand for them in its key. */
function ownSettings(plan: Plan): object {
  return { ...plan, input: undefined, inputs: undefined, left: undefined, right: undefined, translation: undefined };
}

/** Runs the operations of one gem. Each is cached by its own settings and the tables that it reads. */
export class PlanRunner {
  readonly warnings: Finding[] = [];

  constructor(
    /** By port. A Source has its sample here. */
    private readonly inputs: readonly Table[],
    private readonly steps: Map<Plan, Table>,
    private readonly context: Omit<Step, 'reportUnsupported'>,
  ) {}

  async run(plan: Plan): Promise<Table> {
    const table = this.steps.get(plan) ?? (await this.tableOf(plan));
    this.steps.set(plan, table);
    return table;
  }

  private async tableOf(plan: Plan): Promise<Table> {
    if (plan.kind === 'input') return this.inputs[plan.port];
    if (plan.kind === 'scan') {
      if (this.inputs.length === 0) throw new UnsupportedError('This Source has no sample file to preview.');
      return this.inputs[0];
    }
    if (!traitsOf(plan).previewable) throw new UnsupportedError(`A ${plan.kind} runs only on Spark.`);
    const inputs: Table[] = [];
    for (const input of planInputs(plan)) inputs.push(await this.run(input));
    const { cache, environment } = this.context;
    const key = contentKey(
      ['step', ownSettings(plan), inputs.map((input) => cache.idOf(input))],
      planExpressions(plan),
      environment,
    );
    let result = cache.get(key) as StepResult | undefined;
    if (!result) {
      result = await this.compute(plan as ComputedPlan, inputs);
      cache.set(key, result, result.table.columns.flatMap(storageOf));
    }
    this.warnings.push(...result.warnings);
    return result.table;
  }

  private async compute(plan: ComputedPlan, inputs: readonly Table[]): Promise<StepResult> {
    await this.context.pause();
    const warnings: Finding[] = [];
    const reportUnsupported: Step['reportUnsupported'] = (reason, path) =>
      void warnings.push(unsupportedWarning(reason, path));
    return { table: await runOperation(plan, inputs, { ...this.context, reportUnsupported }), warnings };
  }
}
