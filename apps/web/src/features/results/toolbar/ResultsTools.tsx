import { ChartLine, Columns2, Copy, Download, ListTree, Search } from 'lucide-react';
import type { KeyboardEvent, ReactElement } from 'react';
import { previewOf, useEditorInstance, usePreview } from '../../../state';
import { IconButton, TextInput, toastError } from '../../../ui';
import { ColumnsMenu } from '../columns/ColumnsMenu';
import { selectionOf } from '../view/cursor';
import { copyCells, downloadCsv } from '../view/take-away';
import type { TableView } from '../view/use-table-view';
import styles from './toolbar.module.css';

export interface Display {
  /** The gem's input, beside its output. */
  readonly input: boolean;
  /** In place of the output's grid. */
  readonly chart: boolean;
}

interface ResultsToolsProps {
  readonly view: TableView;
  readonly display: Display;
  readonly hasInput: boolean;
  readonly hasWindows: boolean;
  onDisplay(display: Display): void;
}

export function ResultsTools({ view, display, hasInput, hasWindows, onDisplay }: ResultsToolsProps): ReactElement {
  const editor = useEditorInstance();
  const { spec, cursor } = view;
  const hasRows = usePreview((state) => state.outputs.get(spec.ref)?.unavailable === undefined);
  const selection = cursor?.anchor && selectionOf(cursor);
  const clearOnEscape = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || !spec.find) return;
    event.preventDefault();
    view.setFind('');
  };
  const toggleChart = (): void => {
    if (spec.rows) previewOf(editor).getState().showAllRows();
    onDisplay({ ...display, chart: !display.chart });
  };
  const toggleInput = (): void => {
    onDisplay({ ...display, input: !display.input });
    // The output loses much of its width, and what the gem added is what the input is there to explain.
    const column = spec.window?.column ?? view.page?.columns.find(({ added }) => added)?.name;
    if (!display.input) view.setReveal({ column });
  };
  return (
    <div className={styles.tools}>
      <TextInput
        size="sm"
        icon={Search}
        className={styles.find}
        aria-label="Find in the rows"
        placeholder="Find"
        disabled={display.chart}
        value={spec.find ?? ''}
        onChange={view.setFind}
        onKeyDown={clearOnEscape}
      />
      <IconButton
        size="sm"
        icon={ListTree}
        label="Group by partition"
        aria-pressed={hasWindows && spec.grouped === true}
        disabled={!hasWindows || display.chart}
        onClick={() => view.setGrouped(!spec.grouped)}
      />
      <IconButton
        size="sm"
        icon={ChartLine}
        label="Chart along the window"
        aria-pressed={display.chart}
        disabled={!hasWindows}
        onClick={toggleChart}
      />
      <IconButton
        size="sm"
        icon={Columns2}
        label="Input beside output"
        aria-pressed={display.input}
        disabled={!hasInput}
        onClick={toggleInput}
      />
      <span className={styles.divider} />
      <ColumnsMenu view={view} label="Columns" />
      <IconButton
        size="sm"
        icon={Copy}
        label={selection ? 'Copy the selected cells' : 'Copy the rows'}
        disabled={!hasRows}
        onClick={() => copyCells(editor, view, selection).catch(toastError)}
      />
      <IconButton
        size="sm"
        icon={Download}
        label="Download as CSV"
        disabled={!hasRows}
        onClick={() => downloadCsv(editor, view).catch(toastError)}
      />
    </div>
  );
}
