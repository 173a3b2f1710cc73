import { sameName, type Choice } from '@gemline/gems';
import { openCells } from '../cells/cell-reader';
import { LAYOUT_ROWS } from '../cells/detect-layout';
import { firstRecords } from '../cells/record-source';
import { checkSize, SourceError } from '../errors';
import type { FormatReader, ReadRequest } from '../reader/format-reader';
import { SheetNotes, sheetRows } from './sheet-rows';
import { readWorkbook, type Workbook } from './workbook';

type Sheet = Workbook['sheets'][number];

const SHEETS_OFFERED = 8;

function choicesOf(sheets: readonly Sheet[]): Choice[] {
  return sheets
    .slice(0, SHEETS_OFFERED)
    .map(({ name }) => ({ label: `Read ${name}`, options: { sheet: name }, resetSchema: true }));
}

export async function openXlsx(request: ReadRequest): Promise<FormatReader> {
  const { files, parts, options, log } = request;
  const [{ path, size }] = parts;
  if (parts.length > 1)
    throw new SourceError('unreadable-file', 'A Source reads one workbook at a time. Choose one file.');
  log.needsCopy('it is an Excel workbook');
  // A zip archive has its table of contents at the end, and is packed well enough to be fetched whole.
  checkSize(size, 'The workbook');
  const workbook = readWorkbook(await files.read(path, 0, size), path);
  const { sheets } = workbook;
  const trim = options.trim ?? true;

  const candidates = sheets.filter(({ name, isHidden }) => (options.sheet ? sameName(name, options.sheet) : !isHidden));
  let chosen: { sheet: Sheet; xml: Uint8Array; width: number } | undefined;
  // The first sheet that looks like a table, not like a cover or a note.
  for (const sheet of candidates) {
    const xml = workbook.entry(sheet.path);
    const top = await firstRecords(sheetRows(workbook, xml, trim, new SheetNotes()), LAYOUT_ROWS);
    const width = Math.max(0, ...top.map(({ cells }) => cells.filter(Boolean).length));
    if (!chosen || width > chosen.width) chosen = { sheet, xml, width };
    if (width > 1) break;
  }
  const names = sheets.map(({ name }) => name).join(', ');
  if (!chosen) {
    const message = `The workbook has no sheet ${options.sheet ?? 'that is visible'}. Its sheets are ${names}.`;
    throw new SourceError('invalid-option', message, { option: 'sheet', choices: choicesOf(sheets) });
  }
  const { sheet, xml } = chosen;
  if (!options.sheet && sheets.length > 1) {
    const message = `The workbook has the sheets ${names}. Only ${sheet.name} is read.`;
    log.report({ severity: 'warning', code: 'several-sheets', message, option: 'sheet', choices: choicesOf(sheets) });
  }

  const notes = new SheetNotes();
  return openCells(request, {
    unit: 'row',
    open: async () => sheetRows(workbook, xml, trim, notes),
    stored: (column, firstRow) => notes.stored(column, firstRow),
    options: () => ({ sheet: sheet.name, trim }),
    finish() {
      const { uncalculated } = notes;
      if (!uncalculated) return;
      const message = `Some formulas, such as the one in ${uncalculated}, have no saved result, and are read as null. Open the workbook in a spreadsheet program, and save it again.`;
      log.report({ severity: 'warning', code: 'uncalculated-formulas', message });
    },
  });
}
