import type { GridColumn } from '../../preview/protocol/page';

export const COLUMN_WIDTHS = { least: 80, mostAtFirst: 300, most: 1200, step: 40 };

/** In the grid's fonts. Digits are all of one width, and few letters are wider. */
const CHARACTER_WIDTH = { cell: 8, type: 5.7 };
/** The type shares its line with the header's button. */
const PADDING = { cell: 22, name: 25, type: 35 };

const ruler = document.createElement('canvas').getContext('2d');
const nameWidths = new Map<string, number>();

function nameWidth(name: string): number {
  if (ruler && !nameWidths.has(name)) {
    ruler.font = '600 12px "Inter Variable", system-ui';
    nameWidths.set(name, ruler.measureText(name).width);
  }
  return nameWidths.get(name) ?? 0;
}

export function naturalWidth({ name, type, textLength, unavailable }: GridColumn): number {
  const widest = Math.max(
    (unavailable === undefined ? textLength : 'not previewed'.length) * CHARACTER_WIDTH.cell + PADDING.cell,
    nameWidth(name) + PADDING.name,
    type.length * CHARACTER_WIDTH.type + PADDING.type,
    COLUMN_WIDTHS.least,
  );
  return Math.ceil(Math.min(widest, COLUMN_WIDTHS.mostAtFirst));
}
