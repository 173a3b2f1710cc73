import { planInputs, type Analysis, type Plan, type ReadSpec, type WriteSpec } from '@gemline/gems';

export interface GemNode {
  readonly gem: string;
  readonly node: Plan;
}

/** Every operation of the job, with its gem. */
export function jobNodes({ gems }: Analysis): GemNode[] {
  return [...gems].flatMap(([gem, { outputs }]) => {
    const nodes = new Set(outputs.map(({ plan }) => plan));
    for (const node of nodes) for (const input of planInputs(node)) nodes.add(input);
    return [...nodes].map((node) => ({ gem, node }));
  });
}

export function accessOf(node: Plan): ReadSpec | WriteSpec | undefined {
  if (node.kind === 'scan') return node.read;
  return node.kind === 'write' ? node.write : undefined;
}

/** The values of the environment variables that the job reads. */
export function jobSecrets(analysis: Analysis): string[] {
  return jobNodes(analysis).flatMap(({ node }) => {
    const { location, options = {} } = accessOf(node) ?? {};
    const pieces = [...Object.values(options), location?.kind === 'path' ? location.path : []].flat();
    return pieces.flatMap(
      (piece) => (typeof piece === 'object' && 'environment' in piece && process.env[piece.environment]) || [],
    );
  });
}
