import { useCallback, useEffect, useLayoutEffect, useRef, useState, type CSSProperties, type RefObject } from 'react';
import { shallow } from 'zustand/shallow';
import type { Page, Range } from '../../../workers/protocol/page';
import { columnRole } from '../inspector/frame-parts';
import { HEADER_LINE, indexesOf, lineAt } from '../view/cursor';
import type { Reveal, TableView } from '../view/use-table-view';
import { COLUMN_WIDTHS, naturalWidth } from './column-width';
import { ColumnScale, gutterWidth, HEADER_HEIGHT, LineScale } from './geometry';

interface Viewport {
  readonly scrollTop: number;
  readonly scrollLeft: number;
  readonly width: number;
  readonly height: number;
}

function measure({ scrollTop, scrollLeft, clientWidth, clientHeight }: HTMLElement): Viewport {
  return { scrollTop, scrollLeft, width: clientWidth, height: clientHeight };
}

/** What an element shows of its content. Call the function when it scrolls. */
function useViewport(scroller: RefObject<HTMLElement | null>): [Viewport, () => void] {
  const [viewport, setViewport] = useState<Viewport>({ scrollTop: 0, scrollLeft: 0, width: 0, height: 0 });
  const update = useCallback(() => {
    if (!scroller.current) return;
    const measured = measure(scroller.current);
    setViewport((current) => (shallow(current, measured) ? current : measured));
  }, [scroller]);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(update);
    if (scroller.current) observer.observe(scroller.current);
    update();
    return () => observer.disconnect();
  }, [scroller, update]);
  return [viewport, update];
}

/** How far down the screen a row goes when its partition's heading is out of reach. Most frames lie above their row. */
const USUAL_DEPTH = 0.6;

function topLineAround(page: Page, line: number, screen: number): number {
  const row = lineAt(page, line);
  const linesFromHeading = row?.kind === 'row' && page.groupCount !== undefined ? row.number : Infinity;
  return Math.max(0, line - (linesFromHeading < screen ? linesFromHeading : Math.floor(screen * USUAL_DEPTH)));
}

/** The lines just outside the frame. While it slides the page is a step behind, but its shape is much the same. */
function linesAroundFrame({ inspection, groupCount }: Page, line: number): number[] {
  if (!inspection || groupCount === undefined) return [];
  const { frame, position } = inspection;
  return [line + frame.end - position, line + frame.start - position - 1];
}

/** Shows the line, then its neighbours, then as much of its frame as fits. */
function scrollTopFor({ line, as }: Reveal, page: Page, scale: LineScale, scrollTop: number): number {
  if (line === undefined) return scrollTop;
  const start = as === 'partition' ? scale.scrollToTopOf(topLineAround(page, line, scale.linesPerScreen)) : scrollTop;
  const leastImportantFirst = [...linesAroundFrame(page, line), line + 1, line - 1, line];
  return leastImportantFirst.reduce((top, shown) => scale.scrollToShow(shown, top), start);
}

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
  /** The pinned columns, then those of `columns`. */
  readonly drawn: readonly number[];
  styleOf(column: number): CSSProperties;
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
    new ColumnScale(widths, width - gutter, page.pinnedCount),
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
  const { edges, pinned } = columnScale;
  const scrolling = { start: Math.max(columns.start, pinned), end: Math.max(columns.end, pinned) };
  const styleOf = (column: number): CSSProperties => ({
    width: widths[column],
    ...(column < pinned && { left: gutter + edges[column] }),
    // The columns that are scrolled out of sight are not drawn.
    ...(column === scrolling.start && { marginLeft: edges[column] - edges[pinned] }),
  });

  return {
    drawn: [...indexesOf({ start: 0, end: pinned }), ...indexesOf(scrolling)],
    styleOf,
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
