import type { Gem, GemOf } from '../../file/pipeline';
import { freeName } from '../../names';
import type { Lowering } from '../gem-kind';
import type { GemConfig, GemType } from '../registry';

/** A gem that a fix or a recipe will add, before it has an id and inputs. */
export type Step = {
  [Type in GemType]: { readonly type: Type; readonly config: GemConfig<Type>; readonly name: string };
}[GemType];

/** A chain of gems to take the place of the one being lowered. The last keeps its id, and the others are named after it. */
export function replacementChain({ gem, pipeline }: Pick<Lowering, 'gem' | 'pipeline'>, steps: readonly Step[]): Gem[] {
  const taken = pipeline.gems.map(({ id }) => id);
  let { inputs } = gem;
  return steps.map(({ type, config, name }, index) => {
    const isLast = index === steps.length - 1;
    const id = isLast ? gem.id : freeName(`${gem.id}_${name}`, taken);
    const next: GemOf<GemType> = { ...(isLast ? gem : { dismissed: gem.dismissed }), id, type, inputs, config };
    taken.push(id);
    inputs = [id];
    return next as Gem;
  });
}
