import { descendantsOf } from '@gemline/expr';
import { planExpressions, traitsOf, type Analysis, type Location, type Plan } from '@gemline/gems/internal';
import type { RunRequest } from '../contract/runs';
import { pathsReached } from '../workspace/paths-reached';
import type { Workspace } from '../workspace/workspace';
import { accessOf, filledIn, jobNodes, placeOf } from './job/job-plans';

/** Spark functions that call any Java method. They also answer to longer names, such as `system.builtin.reflect`. */
const CALLS_JAVA = /\b(?:reflect|try_reflect|java_method)\b/i;

/** Hadoop reads `name:` as a scheme, and expands `{a,b}` and backslashes, so these may lead anywhere. */
const NOT_A_PLAIN_PATH = /^[^/]*:|[{\\]/;

function codeRisks(node: Plan): string[] {
  if (traitsOf(node).runsCode) return ['runs its own code'];
  return planExpressions(node)
    .flatMap((expr) => [...descendantsOf(expr)])
    .flatMap((expr) =>
      expr.kind === 'opaque' && CALLS_JAVA.test(expr.name) ? [`calls Java through ${expr.name}()`] : [],
    );
}

async function staysInside(workspace: Workspace, given: string): Promise<boolean> {
  if (NOT_A_PLAIN_PATH.test(given)) return false;
  const reached = await Promise.all((await pathsReached(workspace, given)).map((file) => workspace.tryResolve(file)));
  return !reached.includes(undefined);
}

/** The place in words, unless it is in the workspace. */
async function placeOutside(location: Location, analysis: Analysis, workspace: Workspace): Promise<string | undefined> {
  if (location.kind === 'options') return 'a database';
  const text = filledIn(placeOf(location), analysis, (name) => `\${env:${name}}`);
  if (location.kind === 'table') return `the table ${text}`;
  return (await staysInside(workspace, text)) ? undefined : text;
}

/** What a run would do that its user must agree to first, one sentence each. Verifying reads samples alone. */
export async function findRisks(analysis: Analysis, kind: RunRequest['kind'], workspace: Workspace): Promise<string[]> {
  const risks = new Set<string>();
  for (const { gem, node } of jobNodes(analysis)) {
    for (const risk of codeRisks(node)) risks.add(`${gem} ${risk}, with all the rights of the server's user.`);
    const { writes, readsOutside } = traitsOf(node);
    if (kind !== 'run' || !(writes || readsOutside)) continue;
    const access = accessOf(node);
    if (!access) risks.add(`${gem} ${writes ? 'changes' : 'reads'} data outside the pipeline.`);
    const place = access && (await placeOutside(access.location, analysis, workspace));
    if (!place) continue;
    const verb = 'mode' in access ? (access.mode === 'overwrite' ? 'overwrites' : 'writes to') : 'reads';
    risks.add(`${gem} ${verb} ${place}, outside the workspace's files.`);
  }
  return [...risks];
}
