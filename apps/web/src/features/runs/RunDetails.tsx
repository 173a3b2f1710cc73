import type { RunSummary } from '@gemline/api';
import { CircleStop } from 'lucide-react';
import type { ReactElement } from 'react';
import { runsApi } from '../../api/runs';
import { useEditorInstance } from '../../state/document/provider';
import { Button, classNames, ProgressBar, Spinner, toastError } from '../../ui';
import { formatDuration } from './format-duration';
import { RunLog } from './RunLog';
import { RunOutcome } from './RunOutcome';
import styles from './runs.module.css';
import { RunStatus, runTitle } from './RunStatus';
import { isRunning, refreshRuns } from './store';

export function RunDetails({ run, onLeave }: { readonly run: RunSummary; onLeave(): void }): ReactElement {
  const editor = useEditorInstance();
  const { progress, endedAt, startedAt } = run;
  const duration = endedAt && formatDuration(Date.parse(endedAt) - Date.parse(startedAt));
  return (
    <section className={styles.details} aria-label="Run details">
      <div className={styles.heading}>
        <b>{runTitle(run)}</b>
        <span role="status">
          <RunStatus run={run} />
        </span>
        <span className={classNames(styles.muted, 'truncate')}>
          {[run.cluster ?? 'Local Spark', `version ${run.revision}`, duration].filter(Boolean).join(' · ')}
        </span>
        {isRunning(run) && (
          <Button
            size="sm"
            icon={CircleStop}
            onClick={() => runsApi.cancel(run.id).then(() => refreshRuns(editor), toastError)}
          >
            Cancel run
          </Button>
        )}
      </div>
      {progress && (
        <div className={styles.progress}>
          <Spinner /> {progress.step}
          {progress.fraction !== undefined && (
            <ProgressBar label="Progress of the stage" fraction={progress.fraction} />
          )}
        </div>
      )}
      <RunOutcome run={run} onLeave={onLeave} />
      <RunLog run={run} />
    </section>
  );
}
