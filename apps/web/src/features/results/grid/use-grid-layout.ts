import { useEffect, useLayoutEffect, useRef, useState, type RefObject } from 'react';
import type { Page, Range } from '../../../workers/protocol/page';
import { columnRole } from '../inspector/frame-parts';
import { HEADER_LINE } from '../view/cursor';
import type { Reveal, TableView } from '../view/use-table-view';
import { COLUMN_WIDTHS, naturalWidth } from './column-width';
import { ColumnScale, gutterWidth, HEADER_HEIGHT, LineScale } from './geometry';
import { scrollTopFor } from './scroll-targets';
import { measure, useViewport, type Viewport } from './use-viewport';

const MARGIN = { lines: 4, columns: 1 };

export interface GridLayout {
  readonly lineScale: LineScale;
  readonly columnScale: ColumnScale;
  readonly gutter: number;
  readonly shift: number;
  readonly isScrolledSideways: boolean;
  /** What is drawn. */
  readonly lines: Range;
  readonly columns: Range;
  onScroll(): void;
  resize(column: number, width: number): void;
}

/** Works out what is on screen, tells the view so that it is fetched, and scrolls when the view asks. */
export function useGridLayout(scroller: RefObject<HTMLElement | null>, view: TableView, page: Page): GridLayout {
  const [viewport, onScroll] = useViewport(scroller);
  const [chosenWidths, setChosenWidths] = useState<ReadonlyMap<string, number>>(new Map());
  const gutter = gutterWidth(page.outputRowCount);
  const widths = page.columns.map(
    (column) =>
      chosenWidths.get(column.name) ??
      naturalWidth(column, view.spec.sort?.column === column.name, columnRole(page, column.name)),
  );
  const scalesIn = ({ width, height }: Viewport): [LineScale, ColumnScale] => [
    new LineScale(page.lineCount, height - HEADER_HEIGHT),
    new ColumnScale(widths, width - gutter),
  ];
  const [lineScale, columnScale] = scalesIn(viewport);
  const lines = lineScale.visible(viewport.scrollTop, MARGIN.lines);
  const columns = columnScale.visible(viewport.scrollLeft, MARGIN.columns);

  const revealed = useRef<Reveal>(view.reveal);
  const addedBefore = useRef<ReadonlySet<string>>(new Set());
  // After every render: both kinds of scrolling wait for the page that they are about.
  useLayoutEffect(() => {
    const element = scroller.current;
    const reveal = view.isCurrent && view.reveal !== revealed.current ? view.reveal : undefined;
    const added = page.allColumns.flatMap((column) => (column.added ? column.name : []));
    // When a gem makes the first column too, all is new and the start is the best place to be.
    const fresh = page.allColumns.at(0)?.added ? [] : added.filter((name) => !addedBefore.current.has(name));
    addedBefore.current = new Set(added);
    if (!element || (!reveal && fresh.length === 0)) return;
    if (reveal) revealed.current = reveal;

    const [currentLines, currentColumns] = scalesIn(measure(element));
    const indexOf = (wanted: string | undefined): number => page.columns.findIndex(({ name }) => name === wanted);
    // Of several new columns, the first and as many more as fit.
    element.scrollLeft = [fresh.at(-1), fresh.at(0), reveal?.column].reduce(
      (left, name) => currentColumns.scrollToShow(indexOf(name), left),
      element.scrollLeft,
    );
    if (reveal) element.scrollTop = scrollTopFor(reveal, page, currentLines, element.scrollTop);
    if (reveal?.focus) {
      view.setCursor({ line: HEADER_LINE, column: indexOf(reveal.column) });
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
    isScrolledSideways: viewport.scrollLeft > 0,
    lines,
    columns,
    onScroll,
    resize,
  };
}
