import type { RunSummary } from '@gemline/api';
import { Square } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { runsApi } from '../api/runs';
import { useEditor } from '../editor/store';
import { Button, Notice, ProgressBar, Spinner, toastError } from '../ui';
import { RunStatus, runTitle } from './RunStatus';
import styles from './runs.module.css';
import { isRunning, refreshRuns } from './store';

/** Fetched again with each new summary, which is every poll while the run is live. */
function useLog(run: RunSummary): string {
  const [log, setLog] = useState('');
  useEffect(() => {
    let isWanted = true;
    runsApi.get(run.id).then(
      (fetched) => isWanted && setLog(fetched.log),
      () => undefined,
    );
    return () => {
      isWanted = false;
    };
  }, [run]);
  return log;
}

export function RunDetails({ run, onLeave }: { readonly run: RunSummary; onLeave(): void }): ReactElement {
  const { progress, failure, endedAt, startedAt } = run;
  const log = useLog(run);
  const logBox = useRef<HTMLPreElement>(null);
  const followsEnd = useRef(true);
  useEffect(() => {
    if (followsEnd.current) logBox.current?.scrollTo({ top: logBox.current.scrollHeight });
  }, [log]);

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
      <pre
        ref={logBox}
        className={styles.log}
        role="log"
        aria-label="Log"
        aria-live="off"
        tabIndex={0}
        onScroll={({ currentTarget: box }) =>
          (followsEnd.current = box.scrollHeight - box.scrollTop - box.clientHeight < 20)
        }
      >
        {log}
      </pre>
    </section>
  );
}
