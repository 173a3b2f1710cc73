import { counted } from '@gemline/gems';
import { ListFilter, MousePointerClick } from 'lucide-react';
import { useRef, type ReactElement, type ReactNode } from 'react';
import { previewOf, useEditorInstance, usePreview } from '../../state';
import { Button, classNames, ToneIcon } from '../../ui';
import type { WindowChoice } from '../../workers/protocol/page';
import { FrameInspector } from './inspector/FrameInspector';
import styles from './ResultsPanel.module.css';
import type { TableView } from './view/use-table-view';
import { ViewGrid } from './ViewGrid';

interface OutputPaneProps {
  readonly label: string;
  readonly view: TableView;
}

function EvidenceFooter({ rowCount }: { readonly rowCount: number }): ReactElement {
  const editor = useEditorInstance();
  const about = usePreview((state) => state.evidence?.input?.about) ?? 'that the advice is about';
  return (
    <div className={classNames(styles.footer, styles.evidence)}>
      <ListFilter size={14} aria-hidden />
      <span className={classNames(styles.grow, 'truncate')}>
        Showing the {counted(rowCount, 'row')} {about}.
      </span>
      <Button size="sm" onClick={previewOf(editor).getState().showAllRows}>
        Show all rows
      </Button>
    </div>
  );
}

function Hints({ view: { page, spec } }: { readonly view: TableView }): ReactNode {
  const summary = usePreview((state) => state.outputs.get(spec.ref));
  const isSampled = summary !== undefined && summary.sampled && summary.unavailable === undefined;
  const canInspect = page !== undefined && page.lineCount > 0 && page.columns.some((column) => column.windowed);
  if (spec.asInput || (!isSampled && !canInspect)) return null;
  return (
    <div className={styles.footer}>
      {isSampled && (
        <>
          <ToneIcon tone="warning" size={13} />
          <span className={classNames(styles.grow, 'truncate')}>
            Computed on a sample: the full data may give other values.
          </span>
        </>
      )}
      {canInspect && (
        <>
          <MousePointerClick size={13} aria-hidden />
          <span className="truncate">Click a computed cell to see its frame.</span>
        </>
      )}
    </div>
  );
}

export function OutputPane({ label, view }: OutputPaneProps): ReactElement {
  const { page, spec } = view;
  const pane = useRef<HTMLDivElement>(null);
  const choose = (window: WindowChoice | undefined): void => {
    view.inspect(window);
    if (!window) pane.current?.querySelector<HTMLElement>('[role="grid"]')?.focus();
  };
  const inspector = page?.window && page.inspection && (
    <FrameInspector page={page} window={page.window} inspection={page.inspection} onChoose={choose} />
  );
  return (
    <div ref={pane} className={styles.output}>
      <div className={styles.inspected}>
        <ViewGrid label={label} view={view} />
        {inspector}
      </div>
      {spec.rows ? <EvidenceFooter rowCount={spec.rows.length} /> : !inspector && <Hints view={view} />}
    </div>
  );
}
