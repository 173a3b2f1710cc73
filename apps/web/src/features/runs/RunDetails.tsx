import type { RunSummary } from '@gemline/api';
import { CircleStop } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement, type UIEvent } from 'react';
import { runsApi } from '../../api/pipelines';
import { useEditorInstance } from '../../state';
import { Button, classNames, ProgressBar, Spinner, toastError } from '../../ui';
import { RunOutcome } from './RunOutcome';
import styles from './runs.module.css';
import { RunStatus, runTitle } from './RunStatus';
import { isRunning, refreshRuns } from './store';

/** In its two largest units, such as "3 min 20 s". */
export function formatDuration(milliseconds: number): string {
  const seconds = Math.round(milliseconds / 1000);
  const minutes = Math.floor(seconds / 60);
  if (minutes < 1) return `${seconds} s`;
  return minutes < 60 ? `${minutes} min ${seconds % 60} s` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

const PIXELS_FROM_END = 20;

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

/** It follows the end of the log, until the user scrolls away from there. */
function RunLog({ run }: { readonly run: RunSummary }): ReactElement {
  const log = useLog(run);
  const box = useRef<HTMLPreElement>(null);
  const followsEnd = useRef(true);
  useEffect(() => {
    if (followsEnd.current) box.current?.scrollTo({ top: box.current.scrollHeight });
  }, [log]);
  const onScroll = ({ currentTarget: { scrollHeight, scrollTop, clientHeight } }: UIEvent): void => {
    followsEnd.current = scrollHeight - scrollTop - clientHeight < PIXELS_FROM_END;
  };
  return (
    <pre ref={box} className={styles.log} role="log" aria-label="Log" aria-live="off" tabIndex={0} onScroll={onScroll}>
      {log}
    </pre>
  );
}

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
