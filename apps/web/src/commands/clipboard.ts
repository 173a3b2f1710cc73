import { copyGems, pasteGems, type Position } from '@gemline/gems';
import { settle } from '../canvas/graph/arrange';
import { positionAt, revealSelection } from '../canvas/viewport';
import { NOTHING } from '../editor/selection';
import { useEditor } from '../editor/store';
import { copyText, toast } from '../ui';
import { addGem } from './adding';

/** The selected gems and notes as a pipeline file, or undefined when there are none. */
export function selectionText(): string | undefined {
  const { pipeline, selection } = useEditor.getState();
  return selection.gems.length + selection.notes.length > 0
    ? copyGems(pipeline, selection.gems, selection.notes)
    : undefined;
}

/** False if the text is not a pipeline. */
export function pastePipeline(text: string, position?: Position): boolean {
  const { pipeline, edit, setSelection } = useEditor.getState();
  const pasted = pasteGems(pipeline, text, position);
  if (!pasted) return false;
  const selection = { ...NOTHING, gems: pasted.ids, notes: pasted.noteIds };
  edit(() => settle(pasted.pipeline, selection));
  setSelection(selection);
  revealSelection();
  return true;
}

/** Pastes copied gems, or makes a Table of a spreadsheet's cells. */
export async function pasteText(text: string, position: Position): Promise<void> {
  if (pastePipeline(text, position)) return;
  const { gemFromPastedText } = await import('../forms/source/import-data');
  const { pipeline } = useEditor.getState();
  const gem = await gemFromPastedText(text, pipeline, position);
  if (gem) addGem(gem, { position });
  else toast('The clipboard holds neither gems nor cells from a spreadsheet.', { tone: 'info' });
}

export function duplicateSelection(): void {
  pastePipeline(selectionText() ?? '');
}

/** For a menu, which has no clipboard event to work with. */
export function copyFromMenu(): Promise<void> {
  return copyText(selectionText() ?? '');
}

export async function pasteFromMenu(screenPoint?: Position): Promise<void> {
  let text: string;
  try {
    text = await navigator.clipboard.readText();
  } catch {
    return toast('The browser did not allow reading the clipboard. Paste with the keyboard instead.', {
      tone: 'error',
    });
  }
  return pasteText(text, positionAt(screenPoint));
}
