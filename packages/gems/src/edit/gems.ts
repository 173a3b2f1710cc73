import { gemFinder, outputRefs } from '../analysis/graph';
import { kindOf, type GemType } from '../kinds/registry';
import { isBlank, sameName, snakeCase, type Gem, type Pipeline, type Position } from '../model';
import { mapInputs, updateGem } from './connections';

export function gemIds({ gems }: Pipeline): string[] {
  return gems.map(({ id }) => id);
}

/** A new gem with a free id. It is not yet part of the pipeline. */
export function createGem(type: GemType, pipeline: Pipeline, position?: Position): Gem {
  const kind = kindOf({ type });
  const taken = gemIds(pipeline);
  // Numbered from the start, because `filter` and `table` make poor function names.
  let count = 1;
  while (taken.some((id) => sameName(id, `${snakeCase(type)}_${count}`))) count++;
  const config = kind.config.parse(kind.initial ?? {});
  return { id: `${snakeCase(type)}_${count}`, type, inputs: [], ...(position && { position }), config } as Gem;
}

/** One line for a gem's node on the canvas. It may be empty. */
export function describeGem(gem: Gem): string {
  return kindOf(gem).describe?.(gem.config) ?? '';
}

export function addGems(pipeline: Pipeline, gems: readonly Gem[]): Pipeline {
  return { ...pipeline, gems: [...pipeline.gems, ...gems] };
}

export function removeGems(pipeline: Pipeline, ids: readonly string[]): Pipeline {
  const find = gemFinder(pipeline);
  const removed = new Set(ids.map((id) => pipeline.gems.find((gem) => gem.id === id)));
  const remaining = { ...pipeline, gems: pipeline.gems.filter((gem) => !removed.has(gem)) };
  return mapInputs(remaining, (ref) => (ids.includes(find(ref)?.id ?? '') ? '' : ref));
}

/** Removes gems, and connects what read one of them to what that one read first, so that a chain stays whole. */
export function removeFromChain(pipeline: Pipeline, ids: readonly string[]): Pipeline {
  const find = gemFinder(pipeline);
  const bypassed = mapInputs(pipeline, (ref) => {
    const passed = new Set<Gem>();
    let source = ref;
    for (let gem = find(source); gem && ids.includes(gem.id); gem = find(source)) {
      // Of several inputs, none is the one that the rows came from.
      if (passed.has(gem) || gem.inputs.filter(Boolean).length !== 1) return ref;
      passed.add(gem);
      source = gem.inputs.find(Boolean) ?? '';
    }
    return source;
  });
  return removeGems(bypassed, ids);
}

/** Why a gem cannot take this id, or undefined if it can. */
export function renameRefusal(pipeline: Pipeline, id: string, name: string): string | undefined {
  if (isBlank(name)) return 'A gem needs a name.';
  if (name.includes('.')) return 'A name cannot hold a dot, which separates a gem from its output.';
  return gemIds(pipeline).some((other) => other !== id && sameName(other, name))
    ? `Another gem is named ${name}.`
    : undefined;
}

/** Keeps the gem's connections. A name that is refused changes nothing. */
export function renameGem(pipeline: Pipeline, id: string, name: string): Pipeline {
  if (renameRefusal(pipeline, id, name)) return pipeline;
  const find = gemFinder(pipeline);
  const renamed = updateGem(pipeline, id, (gem) => ({ ...gem, id: name }));
  return mapInputs(renamed, (ref) => (find(ref)?.id === id ? name + ref.slice(id.length) : ref));
}

/** Changes a gem's config. Edges follow an output that is renamed, and leave one that is gone. */
export function configureGem(pipeline: Pipeline, id: string, config: Gem['config']): Pipeline {
  const gem = pipeline.gems.find((candidate) => candidate.id === id);
  if (!gem) return pipeline;
  const changed = { ...gem, config } as Gem;
  const [before, after] = [outputRefs(gem), outputRefs(changed)];
  return mapInputs(
    updateGem(pipeline, id, () => changed),
    (ref) => {
      const position = before.indexOf(ref);
      if (position < 0 || after.includes(ref)) return ref;
      const successor = after[position];
      return successor !== undefined && !before.includes(successor) ? successor : '';
    },
  );
}
