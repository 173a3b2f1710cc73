import { buildCall } from '@gemline/expr/internal';
import { z } from 'zod';
import { isBlank, list, openObject, sameName, sqlField, text, type ConfigPath } from '../model';
import { filter, isNotTrue } from '../plan';
import { allOf, ONE_INPUT, type GemKind } from './rules';

const config = openObject({
  outputs: list(openObject({ name: text, condition: sqlField })),
  otherwise: z.string().optional().describe('The name of an output for the rows that meet no condition.'),
});
type DistributorConfig = z.infer<typeof config>;

function ports({ outputs, otherwise }: DistributorConfig): string[] {
  return [...outputs.map(({ name }) => name), ...(otherwise === undefined ? [] : [otherwise])];
}

export const rowDistributorGem: GemKind<DistributorConfig> = {
  config,
  category: 'Combine and split',
  summary: 'Send rows to one output per condition',
  keywords: 'split route branch switch',
  describe: (settings) => ports(settings).join(', '),
  initial: { outputs: [{ name: 'matched', condition: '' }], otherwise: 'rest' },
  inputs: ONE_INPUT,
  ports,

  lower(settings, lowering) {
    const { outputs, otherwise } = settings;
    const [input] = lowering.inputs;
    if (outputs.length === 0) return lowering.fail('required', 'Add an output.', ['outputs']);
    const names = allOf(
      ports(settings).map((name, index, all) => {
        const path: ConfigPath = index < outputs.length ? ['outputs', index, 'name'] : ['otherwise'];
        if (isBlank(name)) return lowering.fail('required', 'Give this output a name.', path);
        const isRepeat = all.slice(0, index).some((other) => sameName(other, name));
        return isRepeat ? lowering.fail('duplicate-output', `Two outputs are named ${name}.`, path) : name;
      }),
    );
    const conditions = allOf(
      outputs.map(({ condition }, index) => {
        const path = ['outputs', index, 'condition'];
        const expr = lowering.condition(condition, path, 'a RowDistributor', input.schema);
        return expr && { expr, path };
      }),
    );
    if (!names || !conditions) return undefined;

    const plans = conditions.map((condition) => filter(input, condition));
    if (otherwise === undefined) return plans;
    const anyMet = conditions
      .map(({ expr }) => expr)
      .reduce((any, expr) => buildCall('or', [any, expr], lowering.semantics));
    return [...plans, filter(input, { expr: isNotTrue(anyMet, lowering.semantics) })];
  },
};
