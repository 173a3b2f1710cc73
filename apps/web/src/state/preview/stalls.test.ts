import { parsePipeline, type Pipeline } from '@gemline/gems';
import { gem, table } from '@gemline/gems/testing';
import { afterEach, beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import { createEditor, type Editor } from '../document/store';
import { FakeWorker } from '../workers/testing/fake-worker';
import { captureExamples } from './capture-examples';
import { PreviewScheduler } from './preview-scheduler';
import { stallDiagnostic } from './stalls';
import { previewOf, updatePreview } from './store';

let workers: FakeWorker[];
let editor: Editor;

function withCondition(condition: string): Pipeline {
  const gems = [table('numbers', { n: 'int' }, [[1]]), gem('kept', 'Filter', ['numbers'], { condition })];
  return parsePipeline({ version: 1, name: 'p', gems }).pipeline!;
}

function lastGemsSent(): string[] {
  const { request } = workers.at(-1)!.received.findLast((message) => message.kind === 'call')!;
  return 'pipeline' in request ? request.pipeline.gems.map(({ id }) => id) : [];
}

async function startPreview(sampleRows: number): Promise<void> {
  previewOf(editor).setState({ sampleRows });
  onTestFinished(new PreviewScheduler(editor).start());
  await vi.advanceTimersByTimeAsync(100);
}

beforeEach(({ task }) => {
  workers = [];
  vi.useFakeTimers();
  vi.stubGlobal('Worker', function () {
    return workers[workers.push(new FakeWorker()) - 1];
  });
  editor = createEditor(task.name, withCondition('n > 0'));
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

it.each([
  [100_000, 10],
  [1_000_000, 40],
])('on a sample of %i rows, leaves out a gem that hangs for %i seconds', async (sampleRows, seconds) => {
  await startPreview(sampleRows);
  workers[0].hang('kept');
  await vi.advanceTimersByTimeAsync(seconds * 1000);
  expect(workers[0].isTerminated).toBe(false);
  await vi.advanceTimersByTimeAsync(1100);
  expect([workers[0].isTerminated, lastGemsSent()]).toEqual([true, ['numbers']]);
});

it.each([
  ['it is edited', () => editor.getState().edit(() => withCondition('n > 1'))],
  ['the user tries again', () => previewOf(editor).getState().refreshFiles()],
])('runs a gem that hung once more when %s', async (_, act) => {
  await startPreview(100_000);
  workers[0].hang('kept');
  await vi.advanceTimersByTimeAsync(11_100);
  expect(lastGemsSent()).toEqual(['numbers']);
  act();
  await vi.advanceTimersByTimeAsync(100);
  expect(lastGemsSent()).toEqual(['numbers', 'kept']);
});

it('stops the whole preview when no gem is to blame', async () => {
  await startPreview(100_000);
  workers[0].hang();
  await vi.advanceTimersByTimeAsync(61_100);
  expect(previewOf(editor).getState()).toMatchObject({
    status: 'failed',
    failure: 'The preview gave no sign of life for 60 seconds and was stopped.',
  });
});

it("ends an export's examples at a gem that hangs", async () => {
  const outcome = captureExamples(editor, withCondition('n > 0'), new AbortController().signal).catch(String);
  workers[0].hang('kept');
  await vi.advanceTimersByTimeAsync(11_000);
  expect(await outcome).toBe('Error: The preview of kept gave no sign of life for 10 seconds and was stopped.');
});

it("leaves a gem that is known to hang out of an export's examples, which can be cancelled", async () => {
  updatePreview(editor, { findings: [stallDiagnostic('kept', 10)] });
  const controller = new AbortController();
  const outcome = captureExamples(editor, withCondition('n > 0'), controller.signal);
  expect(lastGemsSent()).toEqual(['numbers']);
  controller.abort();
  await expect(outcome).rejects.toMatchObject({ name: 'AbortError' });
  expect(workers[0].isTerminated).toBe(true);
});
