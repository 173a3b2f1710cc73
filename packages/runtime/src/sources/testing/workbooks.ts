import { strToU8, zipSync } from 'fflate';

/** A number with one of `STYLES`, or a cell's XML after its reference. */
export type SheetCell =
  | string
  | number
  | boolean
  | null
  | { readonly value: number; readonly style: keyof typeof STYLES }
  | { readonly xml: string };

const STYLES = { general: 0, date: 14, dateTime: 22, time: 21, postcode: 164, money: 165 } as const;
const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

const escapeXml = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** A workbook as Excel saves it, with shared strings and styles. */
export function workbook(
  sheets: Readonly<Record<string, readonly (readonly SheetCell[])[]>>,
  countsFrom1904 = false,
): Uint8Array {
  const strings: string[] = [];
  const cellXml = (cell: Exclude<SheetCell, null>): string => {
    if (typeof cell === 'string') return ` t="s"><v>${strings.push(cell) - 1}</v>`;
    if (typeof cell === 'boolean') return ` t="b"><v>${Number(cell)}</v>`;
    if (typeof cell === 'number') return `><v>${cell}</v>`;
    return 'xml' in cell ? cell.xml : ` s="${Object.keys(STYLES).indexOf(cell.style)}"><v>${cell.value}</v>`;
  };
  const rowXml = (cells: readonly SheetCell[], row: number): string => {
    const filled = cells.map((cell, column) =>
      cell === null ? '' : `<c r="${String.fromCharCode(65 + column)}${row + 1}"${cellXml(cell)}</c>`,
    );
    return cells.length > 0 ? `<row r="${row + 1}">${filled.join('')}</row>` : '';
  };
  const names = Object.keys(sheets);
  const link = (id: string, kind: string, target: string): string =>
    `<Relationship Id="${id}" Type="${RELATIONS}/${kind}" Target="${target}"/>`;
  const entries = {
    ...Object.fromEntries(
      names.map((name, index) => [
        `xl/worksheets/sheet${index + 1}.xml`,
        `<worksheet ${MAIN}><sheetData>${sheets[name].map(rowXml).join('')}</sheetData></worksheet>`,
      ]),
    ),
    'xl/workbook.xml':
      `<workbook ${MAIN} xmlns:r="${RELATIONS}"><workbookPr date1904="${Number(countsFrom1904)}"/><sheets>` +
      names.map((name, index) => `<sheet name="${name}" sheetId="${index + 1}" r:id="s${index}"/>`).join('') +
      '</sheets></workbook>',
    'xl/_rels/workbook.xml.rels':
      '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">' +
      names.map((_, index) => link(`s${index}`, 'worksheet', `worksheets/sheet${index + 1}.xml`)).join('') +
      `${link('t', 'sharedStrings', 'sharedStrings.xml')}${link('y', 'styles', 'styles.xml')}</Relationships>`,
    'xl/sharedStrings.xml': `<sst ${MAIN}>${strings.map((text) => `<si><t xml:space="preserve">${escapeXml(text)}</t></si>`).join('')}</sst>`,
    'xl/styles.xml':
      `<styleSheet ${MAIN}><numFmts><numFmt numFmtId="164" formatCode="00000"/>` +
      '<numFmt numFmtId="165" formatCode="[Red]#,##0.00 &quot;days&quot;"/></numFmts><cellXfs>' +
      Object.values(STYLES)
        .map((id) => `<xf numFmtId="${id}"/>`)
        .join('') +
      '</cellXfs></styleSheet>',
  };
  return zipSync(Object.fromEntries(Object.entries(entries).map(([path, xml]) => [path, strToU8(xml)])));
}
