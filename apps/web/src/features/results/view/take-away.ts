import { counted } from '@gemline/gems';
import { previewWorkerOf, type Editor } from '../../../state';
import { copyText, downloadFile, toast } from '../../../ui';
import { selectionOf, sizeOf, type Selection } from './cursor';
import type { TableView } from './use-table-view';

/** The clipboard is written from the page's own thread, in one piece. */
const MOST_CELLS_COPIED = 2_000_000;

/** Copies the selected cells, or without a selection all rows under their header, as a spreadsheet pastes them. */
export async function copyCells(
  editor: Editor,
  { spec, page }: TableView,
  selection: Selection | undefined,
): Promise<void> {
  if (!page) return;
  const cellCount = selection
    ? sizeOf(selection.lines) * sizeOf(selection.columns)
    : page.rowCount * page.columns.length;
  if (cellCount > MOST_CELLS_COPIED) {
    return toast(`At most ${counted(MOST_CELLS_COPIED, 'cell')} can be copied. Download the rows as CSV instead.`, {
      tone: 'error',
    });
  }
  const text = await previewWorkerOf(editor).call('text', { view: spec, format: 'tsv', selection });
  const what = selection ? `the ${cellCount === 1 ? 'cell' : 'cells'}` : counted(page.rowCount, 'row');
  if (text) await copyText(await text.text(), `Copied ${what}`);
}

/** What the keyboard copies: the selection, or on the header the whole table. */
export function copyAtCursor(editor: Editor, view: TableView): Promise<void> {
  return copyCells(editor, view, view.cursor && selectionOf(view.cursor));
}

export async function downloadCsv(editor: Editor, { spec }: TableView): Promise<void> {
  const text = await previewWorkerOf(editor).call('text', { view: spec, format: 'csv' });
  if (text) downloadFile(`${spec.ref.replace(/[^\p{L}\p{N}._-]+/gu, '_')}.csv`, text, text.type);
}
