import type { Connection, Pipeline } from '@gemline/gems';

export interface Selection {
  readonly gems: readonly string[];
  readonly notes: readonly string[];
  readonly edges: readonly Connection[];
}

export const NOTHING: Selection = { gems: [], notes: [], edges: [] };

/** The selection after an edit: it follows a gem that was renamed, and drops what is gone. Edges have no identity to follow. */
export function carrySelection(selection: Selection, before: Pipeline, after: Pipeline): Selection {
  const present = new Set(after.gems.map(({ id }) => id));
  const notes = selection.notes.filter((id) => after.notes?.some((note) => note.id === id));
  const renamed = (id: string): string[] => {
    const successor = after.gems[before.gems.findIndex((gem) => gem.id === id)];
    const isNew = successor && !before.gems.some((gem) => gem.id === successor.id);
    return isNew && before.gems.length === after.gems.length ? [successor.id] : [];
  };
  return { gems: selection.gems.flatMap((id) => (present.has(id) ? [id] : renamed(id))), notes, edges: [] };
}
