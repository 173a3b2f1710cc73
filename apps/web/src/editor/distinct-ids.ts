import { freeName, gemIds, type Gem, type Pipeline } from '@gemline/gems';

/**
 * Renames each gem that has the id of an earlier one, which only a file written by hand can hold. The canvas and every
 * edit find a gem by its id, so they could not tell the two apart. Edges already lead from the first.
 */
export function withDistinctIds(pipeline: Pipeline): { pipeline: Pipeline; newIds: string[] } {
  const seen = new Set<string>();
  const newIds: string[] = [];
  const gems = pipeline.gems.map((gem): Gem => {
    const isRepeat = seen.has(gem.id);
    seen.add(gem.id);
    if (!isRepeat) return gem;
    const id = freeName(gem.id, [...gemIds(pipeline), ...newIds]);
    newIds.push(id);
    return { ...gem, id };
  });
  return { pipeline: newIds.length > 0 ? { ...pipeline, gems } : pipeline, newIds };
}
