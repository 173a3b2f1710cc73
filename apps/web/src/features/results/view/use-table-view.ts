import { useCallback, useMemo, useState } from 'react';
import { previewWorkerOf, useAnswer, useEditorInstance } from '../../../state';
import type { ColumnSort, Page, Range, ViewSpec, WindowChoice } from '../../../workers/protocol/page';
import { blocksAround, HEADER_LINE, lineAt, settle, type Cursor } from './cursor';

const BLOCK = { lines: 32, columns: 8 };

type Arrangement = Omit<ViewSpec, 'ref' | 'asInput' | 'rows'>;

/** Asks the grid to scroll. `partition` puts the line in the context of its partition, and not merely on screen. */
export interface Reveal {
  readonly line?: number;
  readonly column?: string;
  readonly as?: 'partition';
  /** Also moves the cursor to the column, and the focus to the grid. */
  readonly focus?: boolean;
}

/** One output on show: how it is arranged, the cursor, and the page that the worker gave for them. */
export interface TableView {
  readonly spec: ViewSpec;
  readonly page?: Page;
  /** The page is that of `spec`, and not yet that of an earlier one. */
  readonly isCurrent: boolean;
  readonly error?: string;
  readonly cursor?: Cursor;
  readonly reveal?: Reveal;
  setCursor(cursor: Cursor | undefined): void;
  setReveal(reveal: Reveal): void;
  setVisible(lines: Range, columns: Range): void;
  setHidden(hidden: readonly string[]): void;
  setPinned(pinned: readonly string[]): void;
  setSort(sort: ColumnSort | undefined): void;
  setFind(find: string): void;
  setGrouped(grouped: boolean): void;
  /** Opens the frame inspector on the cell at `cursor`, or closes it. Opening it groups the rows. */
  inspect(window: WindowChoice | undefined, cursor?: Cursor): void;
}

function rangesAround(lines: Range, columns: Range): { lines: Range; columns: Range } {
  return { lines: blocksAround(lines, BLOCK.lines), columns: blocksAround(columns, BLOCK.columns) };
}

export function useTableView(ref: string, asInput: boolean, rows?: readonly number[]): TableView {
  const editor = useEditorInstance();
  const [arrangement, setArrangement] = useState<Arrangement>({ hidden: [] });
  const [wantedCursor, setCursor] = useState<Cursor>();
  const [reveal, setReveal] = useState<Reveal>();
  const [ranges, setRanges] = useState(rangesAround({ start: 0, end: 1 }, { start: 0, end: BLOCK.columns * 2 }));

  const spec = useMemo<ViewSpec>(() => ({ ...arrangement, ref, asInput, rows }), [arrangement, ref, asInput, rows]);
  const inspect = spec.window && wantedCursor ? Math.max(wantedCursor.line, 0) : undefined;
  const request = useMemo(() => ({ view: spec, ...ranges, inspect }), [spec, ranges, inspect]);
  const { answer: page, request: answered, error } = useAnswer('page', ref, request);
  const cursor = page && wantedCursor && settle(page, wantedCursor);

  const setVisible = useCallback((lines: Range, columns: Range) => {
    const next = rangesAround(lines, columns);
    setRanges((current) => (JSON.stringify(current) === JSON.stringify(next) ? current : next));
  }, []);

  const arrange = (change: Partial<Arrangement>): void => setArrangement((current) => ({ ...current, ...change }));

  const arrangeFromTop = (change: Partial<Arrangement>): void => {
    arrange({ window: undefined, ...change });
    if (cursor?.line !== HEADER_LINE) setCursor(undefined);
    setReveal({ line: 0 });
  };

  const [arrangedRows, setArrangedRows] = useState<readonly number[]>();
  if (rows !== arrangedRows) {
    setArrangedRows(rows);
    // Evidence is about a window, and shows best in its order, where rows that tie are neighbours.
    if (rows) arrangeFromTop({ grouped: true, sort: undefined, find: undefined });
  }

  const rowAt = (at: Cursor | undefined): number | undefined => {
    const line = page && at && lineAt(page, at.line);
    return line?.kind === 'row' ? line.row : undefined;
  };

  /** The rows change places, and the cursor stays with its row. */
  const arrangeAround = async (change: Partial<Arrangement>, at: Cursor | undefined): Promise<void> => {
    const row = rowAt(at);
    if (!at || row === undefined) return arrangeFromTop(change);
    // If the worker is lost meanwhile, the panel says so.
    const line = await previewWorkerOf(editor)
      .call('locate', { view: { ...spec, ...change }, row })
      .catch(() => undefined);
    if (line === undefined) return;
    arrange(change);
    const column = page?.columns.at(at.column)?.name;
    if (line === at.line && spec.grouped && change.grouped) {
      // An inspector that opens may cover the cell. Under one that was open, the cursor may have moved on meanwhile.
      if (!spec.window) setReveal({ line, column });
      return;
    }
    setCursor({ line, column: at.column });
    setRanges((current) => ({ ...current, lines: blocksAround({ start: line, end: line + 1 }, BLOCK.lines) }));
    setReveal({ line, column, as: 'partition' });
  };

  return {
    spec,
    page,
    isCurrent: answered?.view === spec,
    error,
    cursor,
    reveal,
    setCursor,
    setReveal,
    setVisible,
    setHidden: (hidden) => arrange({ hidden }),
    setPinned: (pinned) => arrange({ pinned }),
    setSort: (sort) => arrangeFromTop({ sort, grouped: false }),
    setFind: (find) => arrangeFromTop({ find }),
    setGrouped: (grouped) => void arrangeAround({ grouped, sort: undefined }, cursor),
    inspect: (window, at = cursor) => {
      // Each window has an order of its own, so a grouped grid may change with the one that is inspected.
      const mayMove = spec.grouped ? rowAt(at) !== undefined : window !== undefined && spec.window === undefined;
      if (mayMove) void arrangeAround({ window, grouped: true, sort: undefined }, at);
      else arrange({ window });
    },
  };
}
