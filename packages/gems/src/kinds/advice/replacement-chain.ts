import { freeName, type Gem, type GemConfigs, type GemOf } from '../../model';
import type { Lowering } from '../rules';

/** A gem that a fix or a recipe will add, before it has an id and inputs. */
export type Step = {
  [Type in keyof GemConfigs]: { readonly type: Type; readonly config: GemConfigs[Type]; readonly name: string };
}[keyof GemConfigs];

/** A chain of gems to take the place of the one being lowered. The last keeps its id, and the others are named after it. */
export function replacementChain({ gem, pipeline }: Pick<Lowering, 'gem' | 'pipeline'>, steps: readonly Step[]): Gem[] {
  const taken = pipeline.gems.map(({ id }) => id);
  let { inputs } = gem;
  return steps.map(({ type, config, name }, index) => {
    const isLast = index === steps.length - 1;
    const id = isLast ? gem.id : freeName(`${gem.id}_${name}`, taken);
    const next: GemOf<Step['type']> = { ...(isLast ? gem : { dismissed: gem.dismissed }), id, type, inputs, config };
    taken.push(id);
    inputs = [id];
    return next as Gem;
  });
}
