import { exprKey, splitOverClauses, type Schema, type Span } from '@gemline/expr';
import type { ConfigPath, Finding } from '../../../diagnostic';
import { valueAt } from '../../../edit/config-path';
import { withConfigValue } from '../../../edit/config-value';
import { textAt, withEdits, type TextEdit } from '../../../edit/edit-expression';
import type { Gem } from '../../../file/pipeline';
import type { NamedExpr, Plan } from '../../../plan/plan';
import { planInputs } from '../../../plan/walk-plan';
import { reversedKey } from '../../order-keys';
import { frameSql } from '../describe-frame';
import { effectiveFrameConfig, mirroredFrame } from '../frames';
import type { WindowConfig } from '../window-config';
import { oppositeNames } from './reversal';
import { adviseOnCalls, adviseOnPartition } from './window-rules';
import { siteCalls, type SiteCall, type WindowSite } from './window-site';

type Clause = Omit<WindowConfig, 'windowUse'>;

function clauseSql({ partitionBy, orderBy, frame }: Clause): string {
  const keys = orderBy.map(
    ({ expression, direction, nulls }) =>
      expression + (direction === 'desc' ? ' DESC' : '') + (nulls ? ` NULLS ${nulls.toUpperCase()}` : ''),
  );
  const parts = [
    partitionBy.length > 0 && `PARTITION BY ${partitionBy.join(', ')}`,
    keys.length > 0 && `ORDER BY ${keys.join(', ')}`,
    frame && frame.type !== 'default' && frameSql(frame),
  ];
  return `OVER (${parts.filter(Boolean).join(' ')})`;
}

/** `clauses` says where each call's OVER clause stands in the field at `path`. They all mean one window. */
function clauseSite(
  gem: Gem,
  path: ConfigPath,
  column: NamedExpr,
  clauses: ReadonlyMap<SiteCall, Span>,
  keyChoices: Schema,
): WindowSite {
  const text = valueAt(gem.config, path) as string;
  const calls = [...clauses.keys()];
  const written = splitOverClauses(textAt(text, calls[0].span)) as Clause;
  const { orderBy } = written;
  const frame = effectiveFrameConfig(written.frame, orderBy.length > 0);
  const rewrite = (changed: readonly SiteCall[], change: Partial<Clause>, others: readonly TextEdit[] = []): Gem[] => {
    const clause = clauseSql({ ...written, ...change });
    const edits = [...clauses].filter(([call]) => changed.includes(call)).map(([, span]) => ({ span, text: clause }));
    return [withConfigValue(gem, path, withEdits(text, [...edits, ...others]))];
  };
  return {
    column,
    spec: calls[0].spec,
    calls,
    keyChoices,
    partitionPlace: { path, span: clauses.get(calls[0]) },
    withFrame: (changed, chosen) => rewrite(changed, { frame: chosen }),
    withOrder: (changed, expression) => rewrite(changed, { orderBy: [{ expression, direction: 'asc' }], frame }),
    withPartition: (key) => rewrite(calls, { partitionBy: [key] }),
    reversed: () =>
      rewrite(calls, { orderBy: orderBy.map(reversedKey), frame: mirroredFrame(frame) }, oppositeNames(text, calls)),
  };
}

function sitesOf(gem: Gem, column: NamedExpr, input: Schema): WindowSite[] {
  const { expr, path } = column;
  const text = path && valueAt(gem.config, path);
  if (!path || typeof text !== 'string') return [];
  const byWindow = new Map<string, Map<SiteCall, Span>>();
  let sample: SiteCall | undefined;
  for (const { call, clause } of siteCalls(expr, text)) {
    if (!clause) continue;
    // Only expressions have keys, so each window is keyed with one and the same call.
    sample ??= call;
    const key = exprKey({ ...sample, spec: call.spec });
    byWindow.set(key, (byWindow.get(key) ?? new Map<SiteCall, Span>()).set(call, clause));
  }
  return [...byWindow.values()].map((clauses) => clauseSite(gem, path, column, clauses, input));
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
