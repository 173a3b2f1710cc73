import type { VersionSummary } from '@gemline/api';
import { counted } from '@gemline/gems';
import { RadioGroup } from 'radix-ui';
import { useCallback, useState, type ReactElement } from 'react';
import { versionsApi } from '../api/pipelines';
import { useFetched } from '../api/use-fetched';
import { LoadFailure } from '../app/LoadFailure';
import { useEditor } from '../editor/store';
import { adoptStored, saveNow } from '../saving/session';
import { Badge, Button, Dialog, formatMoment, Loading, toast, toastError } from '../ui';
import styles from './HistoryDialog.module.css';
import { VersionChanges } from './VersionChanges';

function VersionItem({
  version,
  isLatest,
}: {
  readonly version: VersionSummary;
  readonly isLatest: boolean;
}): ReactElement {
  const { revision, savedAt, gemCount, restoredFrom } = version;
  return (
    <RadioGroup.Item value={String(revision)} className={styles.version}>
      <span className={styles.title}>
        Version {revision}
        {isLatest && <Badge tone="success">latest</Badge>}
        {restoredFrom !== undefined && <Badge>from {restoredFrom}</Badge>}
      </span>
      <span className={styles.detail}>
        {formatMoment(savedAt)} · {counted(gemCount, 'gem')}
      </span>
    </RadioGroup.Item>
  );
}

export function HistoryDialog({ onClose }: { onClose(): void }): ReactElement {
  const pipelineId = useEditor((state) => state.pipelineId);
  const load = useCallback(() => saveNow().then(() => versionsApi.list(pipelineId)), [pipelineId]);
  const { data: versions, error, reload } = useFetched(load);
  const [choice, setChoice] = useState<string>();
  const index = Math.max(0, versions?.findIndex(({ revision }) => String(revision) === choice) ?? 0);
  const chosen = versions?.at(index);

  const restore = async ({ revision }: VersionSummary): Promise<void> => {
    adoptStored(await versionsApi.restore(pipelineId, revision));
    toast(`Restored version ${revision}.`);
    onClose();
  };
  const footer = (
    <Button variant="primary" disabled={index === 0} onClick={() => chosen && restore(chosen).catch(toastError)}>
      Restore this version
    </Button>
  );
  return (
    <Dialog
      open
      onOpenChange={onClose}
      size="lg"
      title="Version history"
      description="Restoring a version saves it as the newest. The one that it replaces stays here."
      footer={footer}
    >
      <div className={styles.history}>
        {versions && chosen ? (
          <>
            <RadioGroup.Root
              aria-label="Versions"
              className={styles.versions}
              value={String(chosen.revision)}
              onValueChange={setChoice}
            >
              {versions.map((version) => (
                <VersionItem key={version.revision} version={version} isLatest={version === versions[0]} />
              ))}
            </RadioGroup.Root>
            <VersionChanges revision={chosen.revision} previousRevision={versions.at(index + 1)?.revision} />
          </>
        ) : error ? (
          <LoadFailure title="The history could not be loaded" error={error} onRetry={reload} />
        ) : (
          <Loading label="Loading the history" />
        )}
      </div>
    </Dialog>
  );
}
