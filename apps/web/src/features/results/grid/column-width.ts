import type { GridColumn } from '../../../workers/protocol/page';
import { Recent } from '../../../workers/protocol/recent';
import type { KeyRole } from '../inspector/frame-parts';

export const COLUMN_WIDTHS = { least: 64, mostAtFirst: 300, most: 1200, step: 40 };

const FAMILY = '"Inter Variable", system-ui';
/** A cell is bold while the inspector lights it up. */
const FONTS = { cell: `600 12px ${FAMILY}`, name: `600 12px ${FAMILY}`, type: `11px ${FAMILY}` };
/** The type leaves room for the header's button. */
const PADDING = { cell: 18, name: 19, type: 31 };
const SORT_ARROW_WIDTH = 16;
/** Holds the badge that a window's key has in place of its type. */
const LEAST_FOR_KEY = { partition: 82, order: 66 };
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

function measure({ name, type, longestText, unavailable }: GridColumn, isSorted: boolean): number {
  const widest = Math.max(
    cellWidth(unavailable === undefined ? longestText : 'not previewed') + PADDING.cell,
    textWidth(name, FONTS.name) + PADDING.name + (isSorted ? SORT_ARROW_WIDTH : 0),
    textWidth(type, FONTS.type) + PADDING.type,
    COLUMN_WIDTHS.least,
  );
  return Math.ceil(Math.min(widest, COLUMN_WIDTHS.mostAtFirst));
}

export function naturalWidth(column: GridColumn, isSorted: boolean, role: KeyRole | undefined): number {
  const key = JSON.stringify([column.name, column.type, column.longestText, column.unavailable, isSorted]);
  return Math.max(measured.get(key) ?? measured.set(key, measure(column, isSorted)), role ? LEAST_FOR_KEY[role] : 0);
}
