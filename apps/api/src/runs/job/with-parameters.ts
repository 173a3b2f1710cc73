import { sameName, type Pipeline } from '@gemline/gems';
import { UserError } from '../../user-error';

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
