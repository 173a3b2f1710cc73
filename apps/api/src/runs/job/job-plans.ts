import { formatValue } from '@gemline/expr';
import {
  gemTraits,
  planInputs,
  sameName,
  type Analysis,
  type Location,
  type Pipeline,
  type Plan,
  type ReadSpec,
  type RuntimeText,
  type WriteSpec,
} from '@gemline/gems/internal';
import { UserError } from '../../user-error';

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

/** The Targets that a run writes. Throws a `UserError` if there is none. */
export function requireTargets({ gems }: Analysis): string[] {
  const targets = [...gems.values()].filter((gem) => gemTraits(gem).writes);
  if (targets.length > 0) return targets.map(({ gem }) => gem.id);
  throw new UserError(
    'This pipeline has no Target, so a run would compute nothing. Add one, or verify the pipeline instead.',
  );
}

export function accessOf(node: Plan): ReadSpec | WriteSpec | undefined {
  if (node.kind === 'scan') return node.read;
  return node.kind === 'write' ? node.write : undefined;
}

/** Empty where the options say where. */
export function placeOf(location: Location): RuntimeText {
  if (location.kind === 'options') return [];
  return location.kind === 'path' ? location.path : location.name;
}

/** The text as this run will see it. `variable` gives an environment variable's value. */
export function filledIn(
  text: RuntimeText,
  { parameters, timeZone }: Analysis,
  variable: (name: string) => string = (name) => process.env[name] ?? '',
): string {
  const pieces = text.map((piece) => {
    if (typeof piece === 'string') return piece;
    if ('environment' in piece) return variable(piece.environment);
    const literal = parameters.get(piece.parameter);
    return literal && formatValue(literal.value, literal.type, timeZone);
  });
  return pieces.join('');
}

/** The values of the environment variables that the job reads. */
export function jobSecrets(analysis: Analysis): string[] {
  return jobNodes(analysis).flatMap(({ node }) => {
    const { location, options = {} } = accessOf(node) ?? {};
    const pieces = [...Object.values(options), location ? placeOf(location) : []].flat();
    return pieces.flatMap(
      (piece) => (typeof piece === 'object' && 'environment' in piece && process.env[piece.environment]) || [],
    );
  });
}

/** The pipeline with the given values as its parameters' defaults, so that the analysis checks them. */
export function withParameters(pipeline: Pipeline, values: Readonly<Record<string, string>>): Pipeline {
  const { parameters = [] } = pipeline;
  const given = Object.entries(values);
  const unknown = given.find(([name]) => !parameters.some((parameter) => sameName(parameter.name, name)));
  if (unknown) {
    const known = parameters.length > 0 ? `It has ${parameters.map(({ name }) => name).join(', ')}` : 'It has none';
    throw new UserError(`The pipeline has no parameter ${unknown[0]}. ${known}.`);
  }
  const valueOf = (name: string): string | undefined => given.find(([key]) => sameName(key, name))?.[1];
  return {
    ...pipeline,
    parameters: parameters.map((parameter) => ({
      ...parameter,
      default: valueOf(parameter.name) ?? parameter.default,
    })),
  };
}
