import type { GemJson } from '@gemline/gems/testing';
import type { Table } from '@gemline/runtime';
import { pipelineInZone, previewOf, tableGem, type Probe, type Trial } from '../trial';
import type { Outcome } from './outcome';
import type { Random } from './random';
import type { TableConfig } from './tables';
import { Terms } from './terms';

const TIME_ZONES = ['UTC', 'America/Los_Angeles', 'America/Los_Angeles', 'Europe/Berlin', 'Asia/Kolkata'];

/** A trial in the making. It starts with one Table gem, called `input`. */
export class Workbench {
  readonly timeZone: string;
  readonly gems: GemJson[];
  private readonly refused: Probe[] = [];

  constructor(
    readonly random: Random,
    readonly table: TableConfig,
  ) {
    this.timeZone = random.pick(TIME_ZONES);
    this.gems = [tableGem(table)];
  }

  async termsOf(ref: string): Promise<Terms> {
    const { results, diagnostics } = await previewOf(pipelineInZone(this.timeZone, this.gems));
    const table: Table | undefined = results.get(ref)?.table;
    if (!table) throw new Error(`${ref} has no rows: ${JSON.stringify(diagnostics)}`);
    return new Terms(this.random, table, this.timeZone);
  }

  /** What the preview would make of one more gem. */
  async attempt(gem: GemJson): Promise<Outcome> {
    const { analysis, diagnostics } = await previewOf(pipelineInZone(this.timeZone, [...this.gems, gem]));
    const own = diagnostics.filter((diagnostic) => diagnostic.gem === gem.id);
    const crash = own.find(({ code }) => code === 'internal');
    if (crash) throw new Error(`${crash.message} in ${JSON.stringify(gem)}`);
    if (analysis.diagnostics.some(({ gem: id, severity }) => id === gem.id && severity === 'error')) return 'refused';
    if (own.some(({ code }) => code === 'preview-unsupported' || code === 'limit-exceeded')) return 'unusable';
    return own.some(({ severity }) => severity === 'error') ? 'fails' : 'values';
  }

  /** Spark is to refuse it too. Some refusals come only with a row. */
  refuse(expression: string, aggregates?: boolean): void {
    const { table, timeZone } = this;
    if (table.rows.length > 0) this.refused.push({ table, timeZone, expression, aggregates });
  }

  finish(mostRefused: number): Trial {
    return {
      pipeline: pipelineInZone(this.timeZone, this.gems),
      refused: this.random.some(this.refused, mostRefused, mostRefused),
    };
  }
}

export function targets(expressions: readonly string[], prefix: string): { target: string; expression: string }[] {
  return expressions.map((expression, index) => ({ target: `${prefix}${index}`, expression }));
}
