import type { Pipeline } from '@gemline/gems';

export interface Selection {
  readonly gems: readonly string[];
  readonly notes: readonly string[];
}

export const NOTHING: Selection = { gems: [], notes: [] };

/** The selection after an edit: it follows a gem that was renamed, and drops what is gone. */
export function carrySelection(selection: Selection, before: Pipeline, after: Pipeline): Selection {
  const present = new Set(after.gems.map(({ id }) => id));
  const notes = selection.notes.filter((id) => after.notes?.some((note) => note.id === id));
  if (notes.length === selection.notes.length && selection.gems.every((id) => present.has(id))) return selection;

  const renamed = (id: string): string[] => {
    const successor = after.gems[before.gems.findIndex((gem) => gem.id === id)];
    const isNew = successor && !before.gems.some((gem) => gem.id === successor.id);
    return isNew && before.gems.length === after.gems.length ? [successor.id] : [];
  };
  return { gems: selection.gems.flatMap((id) => (present.has(id) ? [id] : renamed(id))), notes };
}
