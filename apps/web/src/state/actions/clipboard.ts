import { copyGems, type Position } from '@gemline/gems';
import { positionAt } from '../canvas/viewport';
import { useEditor } from '../document/store';
import { copyText, toast } from '../../ui';
import { pastePipeline } from './adding';
import { removeSelection } from './editing';
import { pasteText } from './importing';

/** The selected gems and notes as a pipeline file, or undefined when there are none. */
export function selectionText(): string | undefined {
  const { pipeline, selection } = useEditor.getState();
  return selection.gems.length + selection.notes.length > 0
    ? copyGems(pipeline, selection.gems, selection.notes)
    : undefined;
}

export function duplicateSelection(): void {
  pastePipeline(selectionText() ?? '');
}

/** For a menu, which has no clipboard event to work with. False if the browser refused. */
export function copyFromMenu(): Promise<boolean> {
  return copyText(selectionText() ?? '');
}

export async function cutFromMenu(): Promise<void> {
  const { selection } = useEditor.getState();
  // The browser may first ask for permission, while the page goes on.
  if ((await copyFromMenu()) && useEditor.getState().selection === selection) removeSelection();
}

export async function pasteFromMenu(screenPoint?: Position): Promise<void> {
  let text: string;
  try {
    text = await navigator.clipboard.readText();
  } catch {
    toast('The browser did not allow reading the clipboard. Paste with the keyboard instead.', { tone: 'error' });
    return;
  }
  await pasteText(text, positionAt(screenPoint));
}
