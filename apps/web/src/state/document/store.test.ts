import { removeGems, renameGem } from '@gemline/gems';
import { beforeEach, describe, expect, it } from 'vitest';
import { moveBy } from '../canvas/arrange';
import { addNote, createNote } from '../canvas/notes';
import { pipelineOf } from '../canvas/testing/test-pipeline';
import { createEditor, type Editor } from './store';

let editor: Editor['getState'];
const rename = (name: string, coalesce?: string) => editor().edit((pipeline) => ({ ...pipeline, name }), { coalesce });

beforeEach(() => {
  editor = createEditor('id', pipelineOf(['a', 'Table', 0, 0], ['b', 'Filter', 272, 0, 'a'])).getState;
});

describe('the editor', () => {
  it('undoes a run of typing as one step, and redoes it', () => {
    ['x', 'xy', 'xyz'].forEach((name) => rename(name, 'name'));
    rename('other', 'another field');
    editor().undo();
    expect(editor().pipeline.name).toBe('xyz');
    editor().undo();
    expect(editor().pipeline.name).toBe('Test');
    editor().redo();
    expect(editor().pipeline.name).toBe('xyz');
  });

  it('starts a new step after an undo, and forgets what was undone', () => {
    rename('one', 'name');
    editor().undo();
    rename('two', 'name');
    editor().redo();
    expect(editor().pipeline.name).toBe('two');
    editor().undo();
    expect(editor().pipeline.name).toBe('Test');
  });

  it('undoes the last 200 changes, and no more', () => {
    for (let count = 1; count <= 205; count++) rename(`name ${count}`);
    for (let count = 1; count <= 205; count++) editor().undo();
    expect(editor().pipeline.name).toBe('name 5');
  });

  it('keeps its logic through moves, notes and their undoing', () => {
    const { logic } = editor();
    editor().edit((pipeline) => moveBy(pipeline, { gems: ['b'], notes: [] }, { x: 8, y: 8 }));
    editor().edit((pipeline) => addNote(pipeline, createNote(pipeline, { x: 0, y: 0 })));
    editor().undo();
    expect(editor().logic).toBe(logic);
    editor().edit((pipeline) => removeGems(pipeline, ['b']));
    expect(editor().logic.gems).toHaveLength(1);
  });

  it('keeps a renamed gem selected, and selects a deleted one again on undo', () => {
    editor().select('a');
    editor().edit((pipeline) => renameGem(pipeline, 'a', 'orders'));
    expect(editor().selectedGemId).toBe('orders');
    editor().edit((pipeline) => removeGems(pipeline, ['orders']));
    expect(editor().selectedGemId).toBeUndefined();
    editor().undo();
    expect(editor().selectedGemId).toBe('orders');
  });
});
