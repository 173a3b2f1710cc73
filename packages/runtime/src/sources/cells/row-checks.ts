import { counted, type Choice, type ReadOptions } from '@gemline/gems';
import { quoted, type ReadLog, type RowTally } from '../errors';
import { labelRowCount, mayBeHeader, type Layout } from './detect-layout';
import type { TextRecord } from './record-source';

const KEEP: Choice = { label: 'Keep these rows', options: { mode: 'PERMISSIVE', invalidValues: 'fail' } };
const SKIP: Choice = { label: 'Skip these rows', options: { mode: 'DROPMALFORMED' } };
const FOOTER =
  /^(?:(?:grand |sub)?totals?|sum|summe|gesamt|totale?|итого|合计|合計)\s*:?$|^```$|^\(\d+ rows?(?: affected)?\)$/i;

export function reportLayout(log: ReadLog, layout: Layout, options: ReadOptions, top: readonly TextRecord[]): void {
  const rows = top.map(({ cells }) => cells.filter(Boolean).join(', '));
  if (layout.skipRows > 0) log.needsCopy('it has rows above the table');
  if (options.skipFooterRows) log.needsCopy('it has rows below the table');
  if (layout.header && (options.headerRows ?? 1) > 1) log.needsCopy('its header has more than one row');
  if (layout.skipRows > 0 && options.skipRows === undefined) {
    const title = rows.slice(0, layout.skipRows).filter(Boolean).join(' / ');
    log.report({
      severity: 'info',
      code: 'title-rows',
      message: `Skipped ${counted(layout.skipRows, 'row')} above the header as a title: ${quoted(title)}.`,
      option: 'skipRows',
      choices: [{ label: 'Skip no rows', options: { skipRows: 0 }, resetSchema: true }],
    });
  }
  if (!layout.header && options.header === undefined) {
    const [first, ...below] = top
      .slice(layout.skipRows)
      .map(({ cells }) => cells)
      .filter((cells) => cells.some(Boolean));
    const isUndetermined = mayBeHeader(first, below);
    const shown = quoted(first.filter(Boolean).join(', '));
    const useIt: Choice = { label: 'Use the first row as the header', options: { header: true }, resetSchema: true };
    log.report({
      severity: isUndetermined ? 'warning' : 'info',
      code: 'no-header',
      message: isUndetermined
        ? `The first row, ${shown}, is read as data, but it may be a header that names its columns by years or numbers.`
        : `The file has no header: its first row, ${shown}, is data.`,
      option: 'header',
      choices: isUndetermined ? [useIt, { label: 'It is data', options: { header: false } }] : [useIt],
    });
  }
}

/** Surveys put each question below its column's name, and instruments the unit. It may be data too, so the user decides. */
export function reportExtraHeader(log: ReadLog, [header, ...rows]: readonly (readonly string[])[]): void {
  const count = labelRowCount(header, rows);
  if (count === 0) return;
  const [subject, object] =
    count === 1 ? ['The row below the header looks', 'it'] : [`The ${count} rows below the header look`, 'them'];
  log.report({
    severity: 'warning',
    code: 'extra-header',
    message: `${subject} like more headings, such as questions or units, and not like the rows that follow: ${quoted(rows[0].filter(Boolean).join(', '))}. Until you choose, the preview reads ${object} as data.`,
    option: 'headerRows',
    choices: [
      { label: `Skip ${object}`, options: { headerRows: count + 1 }, resetSchema: true },
      { label: `Keep ${object} as data`, options: { headerRows: 1 } },
    ],
  });
}

export function reportMalformed(log: ReadLog, tally: RowTally, width: number, mode: ReadOptions['mode']): void {
  if (tally.count === 0) return;
  const outcome = {
    FAILFAST: 'The job would stop there.',
    PERMISSIVE: 'Such rows are kept: missing cells are null, and extra cells are left out.',
    DROPMALFORMED: 'Such rows are skipped.',
  }[mode ?? 'PERMISSIVE'];
  log.report({
    severity: mode === 'FAILFAST' ? 'error' : 'warning',
    code: 'malformed-rows',
    message: `Found ${counted(tally.count, 'malformed row')} in a table of ${counted(width, 'column')}: ${tally.examples()}. ${outcome}`,
    option: 'mode',
    ...((mode === undefined || mode === 'FAILFAST') && { choices: [KEEP, SKIP] }),
  });
}

/** A row of totals would be counted twice, but a customer may be called Total, so the user decides. */
export function reportFooter(log: ReadLog, place: string, cells: readonly string[]): void {
  const texts = cells.filter(Boolean);
  if (!FOOTER.test(texts[0] ?? '')) return;
  log.report({
    severity: 'warning',
    code: 'footer-row',
    message: `The last row, ${place}, looks like a total or a footer, and is read as data: ${quoted(texts.join(', '))}.`,
    option: 'skipFooterRows',
    choices: [
      { label: 'Skip the last row', options: { skipFooterRows: 1 }, resetSchema: true },
      { label: 'It is data', options: { skipFooterRows: 0 } },
    ],
  });
}
