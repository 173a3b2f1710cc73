import { freeName, NODE_SPACING, type NodeSize, type Note, type Pipeline, type Position } from '@gemline/gems';

const USUAL_HEIGHT = 96;

export function noteSize({ width = NODE_SPACING.width, height = USUAL_HEIGHT }: Note): NodeSize {
  return { width, height };
}

export function createNote({ notes = [] }: Pipeline, position: Position): Note {
  return {
    id: freeName(
      'note',
      notes.map(({ id }) => id),
    ),
    text: '',
    position,
  };
}

export function addNote(pipeline: Pipeline, note: Note): Pipeline {
  return { ...pipeline, notes: [...(pipeline.notes ?? []), note] };
}

export function updateNote(pipeline: Pipeline, id: string, change: Partial<Note>): Pipeline {
  return { ...pipeline, notes: pipeline.notes?.map((note) => (note.id === id ? { ...note, ...change } : note)) };
}

export function removeNotes(pipeline: Pipeline, ids: readonly string[]): Pipeline {
  return { ...pipeline, notes: pipeline.notes?.filter(({ id }) => !ids.includes(id)) };
}
