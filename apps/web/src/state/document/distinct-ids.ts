import { applyFix, gemIds, type Pipeline } from '@gemline/gems';

/**
 * Renames each gem that has the id of an earlier one, which only a file written by hand can hold. The canvas finds a
 * gem by its id, so it would show only one of the two.
 */
export function withDistinctIds(pipeline: Pipeline): { pipeline: Pipeline; newIds: string[] } {
  const ids = gemIds(pipeline);
  const repeated = new Set(ids.filter((id, index) => ids.indexOf(id) < index));
  const renamed = [...repeated].reduce(
    (result, id) => applyFix(result, id, { label: 'Rename the copies', gems: [], renamesCopies: true }),
    pipeline,
  );
  return { pipeline: renamed, newIds: gemIds(renamed).filter((id, index) => id !== ids[index]) };
}
