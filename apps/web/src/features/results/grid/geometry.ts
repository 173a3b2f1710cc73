import type { Range } from '../../../workers/protocol/page';

export const LINE_HEIGHT = 24;
export const HEADER_HEIGHT = 38;

/** Firefox lays out nothing taller than 17 million pixels. Past this, one pixel of scrolling passes over several. */
const TALLEST_BODY = 8_000_000;

/** Where the lines are, when `height` pixels of them show. An offset is measured as if nothing were compressed. */
export class LineScale {
  readonly bodyHeight: number;
  /** The offset that one pixel of scrolling adds. */
  private readonly ratio: number;

  constructor(
    private readonly lineCount: number,
    private readonly height: number,
  ) {
    const fullHeight = lineCount * LINE_HEIGHT;
    this.bodyHeight = Math.min(fullHeight, TALLEST_BODY);
    this.ratio = fullHeight > TALLEST_BODY ? (fullHeight - height) / (TALLEST_BODY - height) : 1;
  }

  get linesPerScreen(): number {
    return Math.max(1, Math.floor(this.height / LINE_HEIGHT));
  }

  /** How far above its uncompressed place every line is drawn. */
  shift(scrollTop: number): number {
    return Math.round(scrollTop * this.ratio - scrollTop);
  }

  visible(scrollTop: number, margin: number): Range {
    const offset = Math.min(scrollTop, Math.max(0, this.bodyHeight - this.height)) * this.ratio;
    return {
      start: Math.max(0, Math.floor(offset / LINE_HEIGHT) - margin),
      end: Math.min(this.lineCount, Math.ceil((offset + this.height) / LINE_HEIGHT) + margin),
    };
  }

  scrollToTopOf(line: number): number {
    return Math.floor((line * LINE_HEIGHT) / this.ratio);
  }

  /** The nearest scroll position that shows the whole line. */
  scrollToShow(line: number, scrollTop: number): number {
    const toBottom = Math.ceil(((line + 1) * LINE_HEIGHT - this.height) / this.ratio);
    return Math.max(0, Math.min(Math.max(scrollTop, toBottom), this.scrollToTopOf(line)));
  }
}

/** Where the columns are, when `width` pixels of them show. */
export class ColumnScale {
  /** Each column's left edge, then the right edge of the last. */
  readonly edges = [0];

  constructor(
    readonly widths: readonly number[],
    private readonly width: number,
    /** How many of the first columns stay in sight, over those that scroll. */
    readonly pinned = 0,
  ) {
    for (const [column, columnWidth] of widths.entries()) this.edges.push(this.edges[column] + columnWidth);
  }

  get totalWidth(): number {
    return this.edges[this.widths.length];
  }

  visible(scrollLeft: number, margin: number): Range {
    const left = Math.min(scrollLeft, Math.max(0, this.totalWidth - this.width));
    const first = this.edges.findLastIndex((edge) => edge <= left);
    const last = this.edges.findLastIndex((edge) => edge < left + this.width);
    return { start: Math.max(0, first - margin), end: Math.min(this.widths.length, last + 1 + margin) };
  }

  scrollToShow(column: number, scrollLeft: number): number {
    if (column < this.pinned || column >= this.widths.length) return scrollLeft;
    return Math.min(
      Math.max(scrollLeft, this.edges[column + 1] - this.width),
      this.edges[column] - this.edges[this.pinned],
    );
  }
}

export function gutterWidth(rowCount: number): number {
  return Math.max(String(rowCount).length, 2) * 7 + 30;
}
