import { counted } from '@gemline/gems';
import type { ReactElement } from 'react';
import type { Page } from '../../../workers/protocol/page';
import type { Progress } from '../../../workers/protocol/run';
import { usePreview } from '../../../state';
import { ProgressBar } from '../../../ui';
import { SampleMenu } from './SampleMenu';
import styles from './toolbar.module.css';

function describeRows({ rowCount, outputRowCount, groupCount }: Page): string {
  const kept = rowCount < outputRowCount ? `${rowCount.toLocaleString('en-US')} of ` : '';
  return `${kept}${counted(outputRowCount, 'row')}${groupCount ? ` in ${counted(groupCount, 'partition')}` : ''}`;
}

function describeProgress({ gem, done, total }: Progress): string {
  return gem === undefined ? 'Reading the sample…' : `Previewing ${gem} (${done + 1} of ${total})…`;
}

/** How many rows there are, or how far a long preview has come. */
export function ResultsSummary({
  outputRef,
  page,
}: {
  readonly outputRef: string;
  readonly page?: Page;
}): ReactElement {
  const summary = usePreview((state) => state.outputs.get(outputRef));
  const progress = usePreview((state) => state.progress);
  const hasCount = page && summary && summary.unavailable === undefined;
  return (
    <div className={styles.summary}>
      <span className="truncate">{progress ? describeProgress(progress) : hasCount && describeRows(page)}</span>
      <SampleMenu look={summary?.sampled ? 'warning' : 'icon'} />
      {progress && (
        <div className={styles.progress}>
          <ProgressBar label="Preview" fraction={(progress.done + 0.5) / Math.max(progress.total, 1)} />
        </div>
      )}
    </div>
  );
}
