import { exprKey, type Schema } from '@gemline/expr';
import type { Finding } from '../../../diagnostics/diagnostic';
import { valueAt, withTextEdits, type Gem, type TextEdit } from '../../../model';
import { planInputs, type NamedExpr, type Plan } from '../../../plan';
import { reversedKey } from '../../rules';
import { effectiveFrameConfig, mirroredFrame } from '../spec/frames';
import { clauseEdit, writtenWindowCalls, type OverClause, type WrittenWindowCall } from '../spec/over-clause';
import { oppositeNames } from './reversal';
import { adviseOnCalls, adviseOnPartition } from './window-rules';
import type { WindowSite } from './window-site';

/** Calls in one field whose clauses all mean one window. */
type SameWindow = readonly { readonly call: WrittenWindowCall; readonly clause: OverClause }[];

function clauseSite(gem: Gem, column: NamedExpr, members: SameWindow, keyChoices: Schema): WindowSite {
  const calls = members.map(({ call }) => call);
  const { path, span, orderBy, frame: written } = members[0].clause;
  const frame = effectiveFrameConfig(written, orderBy.length > 0);
  const rewrite = (
    changed: readonly WrittenWindowCall[],
    change: Partial<OverClause>,
    others: TextEdit[] = [],
  ): Gem[] => {
    const edits = members
      .filter(({ call }) => changed.includes(call))
      .map(({ clause }) => clauseEdit({ ...clause, ...change }));
    return [withTextEdits(gem, path, [...edits, ...others])];
  };
  return {
    column,
    spec: calls[0].spec,
    calls,
    keyChoices,
    partitionPlace: { path, span },
    withFrame: (changed, chosen) => rewrite(changed, { frame: chosen }),
    withOrder: (changed, expression) => rewrite(changed, { orderBy: [{ expression, direction: 'asc' }], frame }),
    withPartition: (key) => rewrite(calls, { partitionBy: [key] }),
    reversed: () => {
      const swaps = oppositeNames(valueAt(gem.config, path) as string, calls);
      return rewrite(calls, { orderBy: orderBy.map(reversedKey), frame: mirroredFrame(frame) }, swaps);
    },
  };
}

function sitesOf(gem: Gem, column: NamedExpr, input: Schema): WindowSite[] {
  const members = [...writtenWindowCalls(gem, column)].flatMap(([call, clause]) => (clause ? [{ call, clause }] : []));
  const byWindow = new Map<string, SameWindow>();
  for (const member of members) {
    // Only an expression has a key, so every window is keyed with one and the same call.
    const key = exprKey({ ...members[0].call, spec: member.call.spec });
    byWindow.set(key, [...(byWindow.get(key) ?? []), member]);
  }
  return [...byWindow.values()].map((same) => clauseSite(gem, column, same, input));
}

/** The advice for calls with an OVER clause of their own, in any gem that computes columns. */
export function adviseOnOverClauses(gem: Gem, plan: Plan): Finding[] {
  const findings: Finding[] = [];
  for (let step: Plan | undefined = plan; step; [step] = planInputs(step)) {
    if (step.kind !== 'project' && step.kind !== 'extend') continue;
    const { schema } = step.input;
    const sites = step.columns.flatMap((column) => sitesOf(gem, column, schema));
    findings.unshift(...sites.flatMap((site) => [...adviseOnCalls(site), ...adviseOnPartition(site)]));
  }
  return findings;
}
