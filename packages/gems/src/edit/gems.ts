import { gemFinder, outputRefs } from '../analysis/graph';
import type { Fix } from '../diagnostic';
import type { Gem, Pipeline, Position } from '../file/pipeline';
import { kindOf, type GemType } from '../kinds/registry';
import { freeName, isBlank, sameName, snakeCase } from '../names';
import { mapInputs, updateGem } from './connections';
import { makeRoomFor } from './placement';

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
  const remaining = { ...pipeline, gems: pipeline.gems.filter(({ id }) => !ids.includes(id)) };
  return mapInputs(remaining, (ref) => (ids.includes(find(ref)?.id ?? '') ? '' : ref));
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

export function applyFix(pipeline: Pipeline, id: string, { gems }: Fix): Pipeline {
  const current = pipeline.gems.find((gem) => gem.id === id);
  if (!current) return pipeline;
  // The gem may have been moved, and others added, since the fix was worked out.
  const ids = new Map(gems.map((gem) => [gem.id, gem.id === id ? id : freeName(gem.id, gemIds(pipeline))]));
  const room = makeRoomFor(pipeline, current, gems.length - 1);
  const chain = gems.map((gem, index): Gem => ({
    ...gem,
    id: ids.get(gem.id) ?? gem.id,
    inputs: gem.inputs.map((ref) => ids.get(ref) ?? ref),
    position: room.positions[index],
  }));
  return { ...pipeline, gems: room.gems.flatMap((gem) => (gem.id === id ? chain : [gem])) };
}

export function dismissAdvice(pipeline: Pipeline, id: string, code: string): Pipeline {
  return updateGem(pipeline, id, (gem) => ({ ...gem, dismissed: [...new Set([...(gem.dismissed ?? []), code])] }));
}

export function restoreAdvice(pipeline: Pipeline, id: string): Pipeline {
  return updateGem(pipeline, id, (gem) => ({ ...gem, dismissed: undefined }));
}
