import type { Diagnostic } from '@gemline/gems';
import { CircleX, Hourglass, PowerOff } from 'lucide-react';
import type { ReactElement } from 'react';
import { previewOf, showDiagnostic, STALL_CODE, useEditorInstance, usePreview } from '../../state';
import { Button, EmptyState, Loading, Notice } from '../../ui';
import styles from './ResultsPanel.module.css';

function Remedy({ obstacle, label }: { readonly obstacle: Diagnostic; readonly label: string }): ReactElement {
  const editor = useEditorInstance();
  const isStall = obstacle.code === STALL_CODE;
  return (
    <Button
      size="sm"
      onClick={isStall ? previewOf(editor).getState().refreshFiles : () => showDiagnostic(editor, obstacle)}
    >
      {isStall ? 'Try again' : label}
    </Button>
  );
}

/** Under a gem's input, which is shown while the gem itself has no rows. */
export function ObstacleNotice({
  gem,
  obstacle,
}: {
  readonly gem: string;
  readonly obstacle: Diagnostic;
}): ReactElement {
  return (
    <Notice tone={obstacle.severity} role="status" className={styles.notice}>
      <div className={styles.noticeLine}>
        <span>
          {obstacle.gem !== gem && <b>Blocked by {obstacle.gem}. </b>}
          {obstacle.message}
        </span>
        <Remedy obstacle={obstacle} label={obstacle.gem === gem ? 'Show the field' : 'Show the cause'} />
      </div>
    </Notice>
  );
}

/** In place of the grid, when there are no rows at all to show. */
export function NoRows({ gem, obstacle }: { readonly gem: string; readonly obstacle?: Diagnostic }): ReactElement {
  const isRunning = usePreview((state) => state.status === 'running');
  if (!obstacle && isRunning) return <Loading label="Previewing" />;
  if (!obstacle) {
    return (
      <EmptyState icon={PowerOff} title="No rows reach this gem">
        It, or a gem above it, is switched off and has no input to pass on.
      </EmptyState>
    );
  }
  const isOwn = obstacle.gem === gem;
  const culprit = obstacle.gem ?? "the pipeline's settings";
  return (
    <EmptyState
      icon={isOwn ? CircleX : Hourglass}
      tone={isOwn ? obstacle.severity : 'neutral'}
      title={isOwn ? `${gem} has no rows yet` : `Blocked by ${culprit}`}
      actions={
        (!isOwn || obstacle.path || obstacle.code === STALL_CODE) && (
          <Remedy obstacle={obstacle} label={isOwn ? 'Show the field' : `Go to ${culprit}`} />
        )
      }
    >
      {obstacle.message}
    </EmptyState>
  );
}
