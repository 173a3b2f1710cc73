import { unzipSync } from 'fflate';
import { Parser, type Handler } from 'htmlparser2';
import { SourceError, checkSize } from '../read-log';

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

type Attributes = Readonly<Record<string, string>>;

export interface XmlHandlers {
  open?(tag: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(tag: string): void;
}

/** Tags come without their namespace prefix, which differs between writers. */
export function xmlParser({ open, text, close }: XmlHandlers): Parser {
  const local = (tag: string): string => tag.slice(tag.indexOf(':') + 1);
  const handlers: Partial<Handler> = {
    onopentag: (tag, attributes) => open?.(local(tag), attributes),
    ontext: text,
    onclosetag: (tag) => close?.(local(tag)),
  };
  return new Parser(handlers, { xmlMode: true });
}

/** Excel writes a control character as _x000D_. */
export function unescapeCell(text: string): string {
  return text.replace(/_x([0-9A-F]{4})_/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

function elementsOf(xml: string, tag: string, parent?: string): Attributes[] {
  const found: Attributes[] = [];
  const open: string[] = [];
  xmlParser({
    open(name, attributes) {
      if (name === tag && (!parent || open.at(-1) === parent)) found.push(attributes);
      open.push(name);
    },
    close: () => open.pop(),
  }).end(xml);
  return found;
}

function sharedStringsOf(xml: string): string[] {
  const strings: string[] = [];
  const open: string[] = [];
  let value = '';
  xmlParser({
    open: (tag) => open.push(tag),
    // rPh is a reading aid for Japanese, not a part of the text.
    text: (text) => open.at(-1) === 't' && open.at(-2) !== 'rPh' && (value += text),
    close() {
      if (open.pop() !== 'si') return;
      strings.push(unescapeCell(value));
      value = '';
    },
  }).end(xml);
  return strings;
}

export function readWorkbook(archive: Uint8Array, fileName: string): Workbook {
  const entry = (path: string): Uint8Array => {
    try {
      // fflate never writes past the size that an entry states.
      const entries = unzipSync(archive, {
        filter({ name, originalSize }) {
          if (name.toLowerCase() === path.toLowerCase()) checkSize(originalSize, 'A part of the workbook');
          return name.toLowerCase() === path.toLowerCase();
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
