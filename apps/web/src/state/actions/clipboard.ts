import { copyGems, serializePipeline, snakeCase, type Position } from '@gemline/gems';
import { copyText, downloadFile, toast } from '../../ui';
import { positionAt } from '../canvas/viewport';
import type { Editor } from '../document/store';
import { pastePipeline } from './adding';
import { removeSelection } from './editing';
import { pasteText } from './importing';

/** The selected gems and notes as a pipeline file, or undefined when there are none. */
export function selectionText(editor: Editor): string | undefined {
  const { pipeline, selection } = editor.getState();
  return selection.gems.length + selection.notes.length > 0
    ? copyGems(pipeline, selection.gems, selection.notes)
    : undefined;
}

export function duplicateSelection(editor: Editor): void {
  pastePipeline(editor, selectionText(editor) ?? '');
}

/** For a menu, which has no clipboard event to work with. False if the browser refused. */
export function copyFromMenu(editor: Editor): Promise<boolean> {
  return copyText(selectionText(editor) ?? '');
}

export async function cutFromMenu(editor: Editor): Promise<void> {
  const { selection } = editor.getState();
  // The browser may first ask for permission, while the page goes on.
  if ((await copyFromMenu(editor)) && editor.getState().selection === selection) removeSelection(editor);
}

export async function pasteFromMenu(editor: Editor, screenPoint?: Position): Promise<void> {
  let text: string;
  try {
    text = await navigator.clipboard.readText();
  } catch {
    toast('The browser did not allow reading the clipboard. Paste with the keyboard instead.', { tone: 'error' });
    return;
  }
  await pasteText(editor, text, positionAt(editor, screenPoint));
}

/** Downloads what the editor shows, so it works while the server is down. */
export function downloadPipeline(editor: Editor): void {
  const { pipeline } = editor.getState();
  downloadFile(
    `${snakeCase(pipeline.name) || 'pipeline'}.pipeline.json`,
    serializePipeline(pipeline),
    'application/json',
  );
}
