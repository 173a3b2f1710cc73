import { parsePipeline, type Diagnostic, type Pipeline } from '@gemline/gems';
import { beforeEach, expect, it } from 'vitest';
import { useEditor } from '../document/store';
import { applyReport, showProgress, usePreview } from './store';

const TABLE = { id: 'numbers', type: 'Table', config: { columns: [{ name: 'n', type: 'int' }], rows: [[1]] } };
const FAILURE: Diagnostic = { severity: 'error', code: 'run-failed', message: 'Spark failed', gem: 'kept' };

function withCondition(condition: string): Pipeline {
  return parsePipeline({
    version: 1,
    name: 'p',
    gems: [TABLE, { id: 'kept', type: 'Filter', inputs: ['numbers'], config: { condition } }],
  }).pipeline!;
}

const codes = () => usePreview.getState().diagnostics.map(({ code }) => code);

beforeEach(({ task }) => useEditor.getState().open(task.name, withCondition('n > 0')));

it('analyzes again after an edit, and not after a move', () => {
  const { analysis } = usePreview.getState();
  useEditor
    .getState()
    .edit((pipeline) => ({ ...pipeline, gems: pipeline.gems.map((gem) => ({ ...gem, position: { x: 5, y: 5 } })) }));
  expect(usePreview.getState().analysis).toBe(analysis);
  useEditor.getState().edit(() => withCondition('m > 0'));
  expect(codes()).toEqual(['unknown-column']);
});

it("shows a run's failure until the next edit", () => {
  usePreview.getState().setRunDiagnostics([FAILURE]);
  expect(codes()).toEqual(['run-failed']);
  useEditor.getState().edit(() => withCondition('n > 1'));
  expect(codes()).toEqual([]);
});

it('drops what the preview found in a gem that has broken since', () => {
  applyReport({ outputs: new Map(), findings: [{ ...FAILURE, code: 'divide-by-zero' }] }, {});
  expect(codes()).toEqual(['divide-by-zero']);
  useEditor.getState().edit(() => withCondition('m > 0'));
  expect(codes()).toEqual(['unknown-column']);
});

it('keeps the list of diagnostics when a report adds nothing to it', () => {
  useEditor.getState().edit(() => withCondition('m > 0'));
  const { diagnostics } = usePreview.getState();
  applyReport({ outputs: new Map(), findings: [] }, {});
  expect(usePreview.getState().diagnostics).toBe(diagnostics);
});

it("does not show one pipeline's progress in the next", () => {
  showProgress({ gem: 'kept', done: 1, total: 2 }, new Set());
  useEditor.getState().open('another', withCondition('n > 1'));
  expect(usePreview.getState().progress).toBeUndefined();
});

it('withdraws the fixes that a slow preview has yet to work out again', () => {
  const findings = ['numbers', 'kept'].map((gem) => ({ ...FAILURE, gem, fixes: [{ label: 'Fix', gems: [] }] }));
  applyReport({ outputs: new Map(), findings }, {});
  showProgress({ gem: 'kept', done: 1, total: 2 }, new Set(['numbers']));
  expect(usePreview.getState().diagnostics.map(({ fixes }) => fixes?.length)).toEqual([1, undefined]);
});
