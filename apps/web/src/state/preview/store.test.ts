import { parsePipeline, type Diagnostic, type Pipeline } from '@gemline/gems';
import { beforeEach, expect, it } from 'vitest';
import { canvasOf } from '../canvas/store';
import { createEditor, type Editor } from '../document/store';
import { applyReport, previewOf, showProgress } from './store';

const TABLE = { id: 'numbers', type: 'Table', config: { columns: [{ name: 'n', type: 'int' }], rows: [[1]] } };
const FAILURE: Diagnostic = { severity: 'error', code: 'run-failed', message: 'Spark failed', gem: 'kept' };

function withCondition(condition: string): Pipeline {
  return parsePipeline({
    version: 1,
    name: 'p',
    gems: [TABLE, { id: 'kept', type: 'Filter', inputs: ['numbers'], config: { condition } }],
  }).pipeline!;
}

const codes = () =>
  previewOf(editor)
    .getState()
    .diagnostics.map(({ code }) => code);

let editor: Editor;
beforeEach(({ task }) => {
  editor = createEditor(task.name, withCondition('n > 0'));
  previewOf(editor);
});

it('analyzes again after an edit, and not after a move', () => {
  const { analysis } = previewOf(editor).getState();
  editor
    .getState()
    .edit((pipeline) => ({ ...pipeline, gems: pipeline.gems.map((gem) => ({ ...gem, position: { x: 5, y: 5 } })) }));
  expect(previewOf(editor).getState().analysis).toBe(analysis);
  editor.getState().edit(() => withCondition('m > 0'));
  expect(codes()).toEqual(['unknown-column']);
});

it("shows a run's failure until the next edit", () => {
  previewOf(editor).getState().setRunDiagnostics([FAILURE]);
  expect(codes()).toEqual(['run-failed']);
  editor.getState().edit(() => withCondition('n > 1'));
  expect(codes()).toEqual([]);
});

it('drops what the preview found in a gem that has broken since', () => {
  applyReport(editor, { outputs: new Map(), findings: [{ ...FAILURE, code: 'divide-by-zero' }] }, {});
  expect(codes()).toEqual(['divide-by-zero']);
  editor.getState().edit(() => withCondition('m > 0'));
  expect(codes()).toEqual(['unknown-column']);
});

it('keeps the list of diagnostics when a report adds nothing to it', () => {
  editor.getState().edit(() => withCondition('m > 0'));
  const { diagnostics } = previewOf(editor).getState();
  applyReport(editor, { outputs: new Map(), findings: [] }, {});
  expect(previewOf(editor).getState().diagnostics).toBe(diagnostics);
});

it('keeps two editors apart: their documents, undo, previews and canvases', () => {
  const other = createEditor('other', withCondition('n > 1'));
  const before = [other, previewOf(other), canvasOf(other)].map((store) => store.getState());
  showProgress(editor, { gem: 'kept', done: 1, total: 2 }, new Set());
  editor.getState().edit(() => withCondition('m > 0'));
  editor.getState().select('kept');
  expect(codes()).toEqual(['unknown-column']);
  expect(
    canvasOf(editor)
      .getState()
      .nodes.map(({ selected }) => selected),
  ).toEqual([false, true]);
  [other, previewOf(other), canvasOf(other)].forEach((store, index) => expect(store.getState()).toBe(before[index]));
});

it('withdraws the fixes that a slow preview has yet to work out again', () => {
  const findings = ['numbers', 'kept'].map((gem) => ({ ...FAILURE, gem, fixes: [{ label: 'Fix', gems: [] }] }));
  applyReport(editor, { outputs: new Map(), findings }, {});
  showProgress(editor, { gem: 'kept', done: 1, total: 2 }, new Set(['numbers']));
  expect(
    previewOf(editor)
      .getState()
      .diagnostics.map(({ fixes }) => fixes?.length),
  ).toEqual([1, undefined]);
});
