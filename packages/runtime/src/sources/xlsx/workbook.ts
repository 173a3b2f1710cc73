import { unzipSync } from 'fflate';
import { checkSize, SourceError } from '../errors';
import { elementsOf, xmlParser, type Attributes } from './xml';

export interface Workbook {
  readonly sheets: readonly { readonly name: string; readonly path: string; readonly isHidden: boolean }[];
  readonly sharedStrings: readonly string[];
  /** For each cell style, its number format's code. */
  readonly formats: readonly string[];
  /** Its day 0 is in 1904, as on old Macs. */
  readonly countsFrom1904: boolean;
  entry(path: string): Uint8Array;
}

/** Codes that stand for the built-in formats of dates and times, which a workbook only gives by number. */
function builtInFormat(id: number): string {
  if ((id >= 14 && id <= 17) || (id >= 27 && id <= 31) || id === 36 || (id >= 50 && id <= 58) || id === 22)
    return 'yyyy';
  return (id >= 18 && id <= 21) || (id >= 32 && id <= 35) || (id >= 45 && id <= 47) ? 'hh' : '';
}

/** rPh is a reading aid for Japanese, not a part of the text. */
export function isCellText(within: readonly string[]): boolean {
  return within.at(-1) === 't' && within.at(-2) !== 'rPh';
}

/** Excel writes a control character as _x000D_. */
export function unescapeCell(text: string): string {
  return text.replace(/_x([0-9A-F]{4})_/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

function sharedStringsOf(xml: string): string[] {
  const strings: string[] = [];
  let value = '';
  xmlParser({
    text(text, within) {
      if (isCellText(within)) value += text;
    },
    close(tag) {
      if (tag !== 'si') return;
      strings.push(unescapeCell(value));
      value = '';
    },
  }).end(xml);
  return strings;
}

export function readWorkbook(archive: Uint8Array, fileName: string): Workbook {
  /** By part, the bytes that it unpacks to. The limit holds for all that are read together. */
  const sizes = new Map<string, number>();
  const entry = (path: string): Uint8Array => {
    const wanted = path.toLowerCase();
    sizes.set(wanted, 0);
    try {
      // fflate never writes past the size that an entry states.
      const entries = unzipSync(archive, {
        filter({ name, originalSize }) {
          if (name.toLowerCase() !== wanted) return false;
          sizes.set(wanted, (sizes.get(wanted) ?? 0) + originalSize);
          checkSize(
            [...sizes.values()].reduce((total, size) => total + size),
            'The unpacked workbook',
          );
          return true;
        },
      });
      return Object.values(entries)[0] ?? new Uint8Array();
    } catch (error) {
      if (error instanceof SourceError) throw error;
      throw new SourceError(
        'unreadable-file',
        `${fileName} is not an Excel workbook, or is damaged: ${(error as Error).message}.`,
      );
    }
  };
  const xml = (path = ''): string => new TextDecoder().decode(entry(path));
  const links = elementsOf(xml('xl/_rels/workbook.xml.rels'), 'Relationship');
  const pathOf = ({ Target: target = '' }: Attributes = {}): string =>
    target.startsWith('/') ? target.slice(1) : `xl/${target}`;
  const linked = (kind: string): string => xml(pathOf(links.find(({ Type: type }) => type?.endsWith(`/${kind}`))));

  const book = xml('xl/workbook.xml');
  const sheets = elementsOf(book, 'sheet').flatMap((sheet) => {
    const id = Object.entries(sheet).find(([name]) => name.endsWith(':id'))?.[1];
    const link = links.find(({ Id, Type: type }) => Id === id && type?.endsWith('/worksheet'));
    return link ? [{ name: sheet.name ?? '', path: pathOf(link), isHidden: /hidden/i.test(sheet.state ?? '') }] : [];
  });
  if (sheets.length === 0) {
    throw new SourceError(
      'unreadable-file',
      `${fileName} is a zip archive, not an Excel workbook. Unpack it, or save it as .xlsx.`,
    );
  }
  const styles = linked('styles');
  const custom = new Map(
    elementsOf(styles, 'numFmt', 'numFmts').map(({ numFmtId, formatCode }) => [numFmtId, formatCode]),
  );
  return {
    sheets,
    sharedStrings: sharedStringsOf(linked('sharedStrings')),
    formats: elementsOf(styles, 'xf', 'cellXfs').map(
      ({ numFmtId }) => custom.get(numFmtId) ?? builtInFormat(Number(numFmtId)),
    ),
    countsFrom1904: elementsOf(book, 'workbookPr').some(({ date1904 }) => date1904 === '1' || date1904 === 'true'),
    entry,
  };
}
