import { useEffect, useLayoutEffect, useRef, useState, type RefObject } from 'react';
import type { Page, Range } from '../../preview/protocol/page';
import { HEADER_LINE } from '../view/cursor';
import type { Reveal, TableView } from '../view/use-table-view';
import { COLUMN_WIDTHS, naturalWidth } from './column-width';
import { ColumnScale, gutterWidth, HEADER_HEIGHT, LineScale } from './geometry';
import { measure, useViewport, type Viewport } from './use-viewport';

const MARGIN = { lines: 4, columns: 1 };

export interface GridLayout {
  readonly lineScale: LineScale;
  readonly columnScale: ColumnScale;
  readonly gutter: number;
  readonly shift: number;
  /** What is drawn. */
  readonly lines: Range;
  readonly columns: Range;
  onScroll(): void;
  resize(column: number, width: number): void;
}

/** From the partition's heading if that is near enough. Otherwise most frames lie above their row, so it sits low. */
function topLineAround({ inspection, groupCount }: Page, line: number, screen: number): number {
  const rowsAbove =
    inspection && groupCount !== undefined ? inspection.position - inspection.partition.start + 1 : Infinity;
  return Math.max(0, line - (rowsAbove < screen ? rowsAbove : Math.floor(screen * 0.6)));
}

function scrollTopFor({ line, as }: Reveal, page: Page, scale: LineScale, scrollTop: number): number {
  if (line === undefined) return scrollTop;
  if (as === 'partition') return scale.scrollToTopOf(topLineAround(page, line, scale.linesPerScreen));
  return [line + 1, line - 1, line].reduce((top, shown) => scale.scrollToShow(shown, top), scrollTop);
}

/** Works out what is on screen, tells the view so that it is fetched, and scrolls when the view asks. */
export function useGridLayout(scroller: RefObject<HTMLElement | null>, view: TableView, page: Page): GridLayout {
  const [viewport, onScroll] = useViewport(scroller);
  const [chosenWidths, setChosenWidths] = useState<ReadonlyMap<string, number>>(new Map());
  const gutter = gutterWidth(page.outputRowCount);
  const widths = page.columns.map((column) => chosenWidths.get(column.name) ?? naturalWidth(column));
  const scalesIn = ({ width, height }: Viewport): [LineScale, ColumnScale] => [
    new LineScale(page.lineCount, height - HEADER_HEIGHT),
    new ColumnScale(widths, width - gutter),
  ];
  const [lineScale, columnScale] = scalesIn(viewport);
  const lines = lineScale.visible(viewport.scrollTop, MARGIN.lines);
  const columns = columnScale.visible(viewport.scrollLeft, MARGIN.columns);

  const revealed = useRef<Reveal>(view.reveal);
  const addedBefore = useRef<readonly string[]>([]);
  // After every render: both kinds of scrolling wait for the page that they are about.
  useLayoutEffect(() => {
    const element = scroller.current;
    const reveal = view.isCurrent && view.reveal !== revealed.current ? view.reveal : undefined;
    const added = page.allColumns.flatMap((column) => (column.added ? column.name : []));
    // When a gem makes the first column too, all is new and the start is the best place to be.
    const newest = page.allColumns.at(0)?.added
      ? undefined
      : added.findLast((name) => !addedBefore.current.includes(name));
    addedBefore.current = added;
    if (!element || (!reveal && newest === undefined)) return;
    if (reveal) revealed.current = reveal;

    const [currentLines, currentColumns] = scalesIn(measure(element));
    const column = page.columns.findIndex(({ name }) => name === (reveal?.column ?? newest));
    element.scrollLeft = currentColumns.scrollToShow(column, element.scrollLeft);
    if (reveal) element.scrollTop = scrollTopFor(reveal, page, currentLines, element.scrollTop);
    if (reveal?.focus) {
      view.setCursor({ line: HEADER_LINE, column });
      element.focus();
    }
    onScroll();
  });

  const { setVisible, isCurrent } = view;
  useEffect(() => {
    if (isCurrent) setVisible({ start: lines.start, end: lines.end }, { start: columns.start, end: columns.end });
  }, [setVisible, isCurrent, lines.start, lines.end, columns.start, columns.end]);

  const resize = (column: number, width: number): void => {
    const allowed = Math.min(Math.max(width, COLUMN_WIDTHS.least), COLUMN_WIDTHS.most);
    setChosenWidths((current) => new Map(current).set(page.columns[column].name, allowed));
  };
  return {
    lineScale,
    columnScale,
    gutter,
    shift: lineScale.shift(viewport.scrollTop),
    lines,
    columns,
    onScroll,
    resize,
  };
}
