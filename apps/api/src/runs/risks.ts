import { descendantsOf, formatValue } from '@gemline/expr';
import { planExpressions, type Analysis, type Location, type Plan } from '@gemline/gems';
import type { RunRequest } from '../http/contract/runs';
import type { Workspace } from '../workspace/workspace';
import { accessOf, jobNodes } from './job/job-plans';

/** Spark functions that call any Java method. */
const CALLS_JAVA = new Set(['reflect', 'try_reflect', 'java_method']);

/** Hadoop reads `name:` as a scheme, and expands `{a,b}` and backslashes, so these may lead anywhere. */
const NOT_A_PLAIN_PATH = /^[^/]*:|[{\\]/;

function codeRisks(node: Plan): string[] {
  if (node.kind === 'script') return ['runs its own code'];
  return planExpressions(node)
    .flatMap((expr) => [...descendantsOf(expr)])
    .flatMap((expr) =>
      expr.kind === 'opaque' && CALLS_JAVA.has(expr.name.toLowerCase()) ? [`calls Java through ${expr.name}()`] : [],
    );
}

/** The place in words, unless it is in the workspace. */
async function placeOutside(
  location: Location,
  { parameters, timeZone }: Analysis,
  workspace: Workspace,
): Promise<string | undefined> {
  if (location.kind === 'options') return 'a database';
  const text = (location.kind === 'path' ? location.path : location.name)
    .map((piece) => {
      if (typeof piece === 'string') return piece;
      const literal = 'parameter' in piece ? parameters.get(piece.parameter) : undefined;
      return literal ? formatValue(literal.value, literal.type, timeZone) : `\${env:${Object.values(piece)[0]}}`;
    })
    .join('');
  if (location.kind === 'table') return `the table ${text}`;
  return !NOT_A_PLAIN_PATH.test(text) && (await workspace.tryResolve(text)) ? undefined : text;
}

/** What a run would do that its user must agree to first, one sentence each. Verifying reads samples alone. */
export async function findRisks(analysis: Analysis, kind: RunRequest['kind'], workspace: Workspace): Promise<string[]> {
  const risks = new Set<string>();
  for (const { gem, node } of jobNodes(analysis)) {
    for (const risk of codeRisks(node)) risks.add(`${gem} ${risk}, with all the rights of the server's user.`);
    const access = kind === 'run' ? accessOf(node) : undefined;
    const place = access && (await placeOutside(access.location, analysis, workspace));
    if (!place) continue;
    const verb = 'mode' in access ? (access.mode === 'overwrite' ? 'overwrites' : 'writes to') : 'reads';
    risks.add(`${gem} ${verb} ${place}, outside the workspace's files.`);
  }
  return [...risks];
}
