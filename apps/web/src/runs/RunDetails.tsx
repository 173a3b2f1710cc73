import type { RunSummary } from '@gemline/api';
import { Square } from 'lucide-react';
import type { ReactElement } from 'react';
import { runsApi } from '../api/runs';
import { useEditor } from '../editor/store';
import { Button, Notice, ProgressBar, Spinner, toastError } from '../ui';
import { RunLog } from './RunLog';
import { RunStatus, runTitle } from './RunStatus';
import styles from './runs.module.css';
import { isRunning, refreshRuns } from './store';

function Success({ run: { kind, isCurrent } }: { readonly run: RunSummary }): ReactElement {
  const outcome =
    kind === 'run'
      ? 'The job ran to its end.'
      : 'Spark and the preview agree. The log names anything that was not compared.';
  return (
    <Notice tone={isCurrent ? 'success' : 'info'}>
      {outcome} {!isCurrent && 'The pipeline has changed since.'}
    </Notice>
  );
}

export function RunDetails({ run, onLeave }: { readonly run: RunSummary; onLeave(): void }): ReactElement {
  const { progress, failure, endedAt, startedAt } = run;
  const gem = useEditor(({ pipeline }) => pipeline.gems.find(({ id }) => id === failure?.gem)?.id);
  const showGem = (id: string): void => {
    onLeave();
    useEditor.getState().focusField(id, []);
  };
  const seconds = endedAt && `${Math.round((Date.parse(endedAt) - Date.parse(startedAt)) / 1000)} s`;
  return (
    <section className={styles.details} aria-label="Run details">
      <div className={styles.heading}>
        <b>{runTitle(run)}</b>
        <span role="status">
          <RunStatus run={run} />
        </span>
        <span className={styles.muted}>
          {[run.cluster ?? 'Local Spark', `version ${run.revision}`, seconds].filter(Boolean).join(' · ')}
        </span>
        {isRunning(run) && (
          <Button size="sm" icon={Square} onClick={() => runsApi.cancel(run.id).then(refreshRuns, toastError)}>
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
      {failure && (
        <Notice
          tone="error"
          actions={
            gem !== undefined && (
              <Button size="sm" onClick={() => showGem(gem)}>
                Show {gem}
              </Button>
            )
          }
        >
          {failure.message}
        </Notice>
      )}
      {run.status === 'lost' && (
        <Notice tone="warning">The server stopped during this run. Its Targets may be partly written.</Notice>
      )}
      {run.status === 'succeeded' && <Success run={run} />}
      <RunLog run={run} />
    </section>
  );
}
