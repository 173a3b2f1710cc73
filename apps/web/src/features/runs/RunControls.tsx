import type { RunRequest } from '@gemline/api';
import { BadgeCheck, Play, ScanSearch } from 'lucide-react';
import { useState, type ComponentType, type ReactElement } from 'react';
import { Button, toastError } from '../../ui';
import styles from './runs.module.css';
import type { RunsDialogProps } from './RunsDialog';
import { useWatchedRuns } from './store';

export function RunControls(): ReactElement {
  const { live, isVerified } = useWatchedRuns();
  const [opened, setOpened] = useState<{
    readonly RunsDialog: ComponentType<RunsDialogProps>;
    readonly kind: RunRequest['kind'];
  }>();
  const open = (kind: RunRequest['kind']) => () =>
    import('./RunsDialog').then(({ RunsDialog }) => setOpened({ RunsDialog, kind }), toastError);
  return (
    <>
      <Button
        icon={isVerified ? BadgeCheck : ScanSearch}
        busy={live?.kind === 'verify'}
        className={isVerified ? styles.verified : undefined}
        onClick={open('verify')}
      >
        {isVerified ? 'Matches Spark' : 'Verify'}
      </Button>
      <Button icon={Play} busy={live?.kind === 'run'} onClick={open('run')}>
        Run
      </Button>
      {opened && <opened.RunsDialog kind={opened.kind} onClose={() => setOpened(undefined)} />}
    </>
  );
}
