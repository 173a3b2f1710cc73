import type { GridColumn } from '../../preview/protocol/page';
import { Recent } from '../../preview/recent';

export const COLUMN_WIDTHS = { least: 64, mostAtFirst: 300, most: 1200, step: 40 };

const FAMILY = '"Inter Variable", system-ui';
/** A cell is bold while the inspector lights it up. */
const FONTS = { cell: `600 12px ${FAMILY}`, name: `600 12px ${FAMILY}`, type: `11px ${FAMILY}` };
/** The name leaves room for the sort arrow, and the type for the header's button. */
const PADDING = { cell: 18, name: 21, type: 30 };
/** The grid gives these all one width, which a canvas cannot be told to do. */
const TABULAR = { characters: /[\d+-]/g, width: 7.8 };

const MOST_REMEMBERED = 5_000;

const ruler = document.createElement('canvas').getContext('2d');
/** Every column is asked for at every scroll. */
const measured = new Recent<number>(MOST_REMEMBERED);

function textWidth(text: string, font: string): number {
  if (!ruler) return 0;
  ruler.font = font;
  return ruler.measureText(text).width;
}

function cellWidth(text: string): number {
  const rest = text.replace(TABULAR.characters, '');
  return textWidth(rest, FONTS.cell) + (text.length - rest.length) * TABULAR.width;
}

function measure({ name, type, longestText, unavailable }: GridColumn): number {
  const widest = Math.max(
    cellWidth(unavailable === undefined ? longestText : 'not previewed') + PADDING.cell,
    textWidth(name, FONTS.name) + PADDING.name,
    textWidth(type, FONTS.type) + PADDING.type,
    COLUMN_WIDTHS.least,
  );
  return Math.ceil(Math.min(widest, COLUMN_WIDTHS.mostAtFirst));
}

export function naturalWidth(column: GridColumn): number {
  const key = JSON.stringify([column.name, column.type, column.longestText, column.unavailable]);
  return measured.get(key) ?? measured.set(key, measure(column));
}
