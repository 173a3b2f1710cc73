import type { RunRequest } from '@gemline/api';
import { counted } from '@gemline/gems';
import { DEFAULT_SAMPLE_ROWS } from '@gemline/runtime';
import { Play } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { ChoiceList, Dialog, EmptyState, formatMoment } from '../../ui';
import { RunDetails } from './RunDetails';
import styles from './runs.module.css';
import { RunStatus, runTitle } from './RunStatus';
import { StartForm } from './StartForm';
import { useRuns } from './store';

export interface RunsDialogProps {
  readonly kind: RunRequest['kind'];
  onClose(): void;
}

const WORDS = {
  run: {
    title: 'Run on Spark',
    description: 'Runs the exported job on the full data, and writes its Targets. It goes on if you close this.',
  },
  verify: {
    title: 'Verify on Spark',
    description: `Runs the exported code on up to ${counted(DEFAULT_SAMPLE_ROWS, 'row')} of each source, and compares every gem with its preview. Nothing is written.`,
  },
};

export function RunsDialog({ kind, onClose }: RunsDialogProps): ReactElement {
  const runs = useRuns((state) => state.runs);
  const [choice, setChoice] = useState<string>();
  const chosen = runs.find(({ id }) => id === choice) ?? runs.at(0);
  const items = runs.map((run) => ({
    value: run.id,
    title: (
      <>
        {runTitle(run)} <RunStatus run={run} />
      </>
    ),
    detail: formatMoment(run.startedAt),
  }));
  return (
    <Dialog onClose={onClose} size="lg" {...WORDS[kind]}>
      <div className={styles.dialog}>
        <StartForm kind={kind} onStarted={setChoice} />
        <div className={styles.history}>
          {chosen ? (
            <>
              <ChoiceList label="Runs" className={styles.runs} items={items} value={chosen.id} onChange={setChoice} />
              <RunDetails key={chosen.id} run={chosen} onLeave={onClose} />
            </>
          ) : (
            <EmptyState icon={Play} title="No runs yet">
              Each run appears here with its progress and its log.
            </EmptyState>
          )}
        </div>
      </div>
    </Dialog>
  );
}
