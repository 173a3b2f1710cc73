import type { RunSummary } from '@gemline/api';
import { useEffect, useRef, useState, type ReactElement, type UIEvent } from 'react';
import { runsApi } from '../../api/runs';
import styles from './runs.module.css';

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
export function RunLog({ run }: { readonly run: RunSummary }): ReactElement {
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
