import { freeName, type Fix, type Gem, type Pipeline } from '../model';
import { updateGem } from './connections';
import { gemIds } from './gems';
import { makeRoomFor } from './placement';

/** Edges stay with the first gem of that id, which is the one that they read. */
function renameCopies(pipeline: Pipeline, first: Gem): Pipeline {
  const taken = gemIds(pipeline);
  const firstIndex = pipeline.gems.indexOf(first);
  const gems = pipeline.gems.map((gem, index): Gem => {
    if (gem.id !== first.id || index === firstIndex) return gem;
    const id = freeName(gem.id, taken);
    taken.push(id);
    // A copy that lies on top of the first is laid out anew.
    const isHidden = gem.position?.x === first.position?.x && gem.position?.y === first.position?.y;
    return { ...gem, id, position: isHidden ? undefined : gem.position };
  });
  return { ...pipeline, gems };
}

export function applyFix(pipeline: Pipeline, id: string, { gems, renamesCopies }: Fix): Pipeline {
  const index = pipeline.gems.findIndex((gem) => gem.id === id);
  if (index < 0) return pipeline;
  const current = pipeline.gems[index];
  if (renamesCopies) return renameCopies(pipeline, current);
  // The gem may have been moved, and others added, since the fix was worked out.
  const ids = new Map(gems.map((gem) => [gem.id, gem.id === id ? id : freeName(gem.id, gemIds(pipeline))]));
  const room = makeRoomFor(pipeline, current, gems.length - 1);
  const chain = gems.map((gem, place): Gem => ({
    ...gem,
    id: ids.get(gem.id) ?? gem.id,
    inputs: gem.inputs.map((ref) => ids.get(ref) ?? ref),
    position: room.positions[place],
  }));
  return { ...pipeline, gems: room.gems.toSpliced(index, 1, ...chain) };
}

export function dismissAdvice(pipeline: Pipeline, id: string, code: string): Pipeline {
  return updateGem(pipeline, id, (gem) => ({ ...gem, dismissed: [...new Set([...(gem.dismissed ?? []), code])] }));
}

export function restoreAdvice(pipeline: Pipeline, id: string): Pipeline {
  return updateGem(pipeline, id, (gem) => ({ ...gem, dismissed: undefined }));
}
