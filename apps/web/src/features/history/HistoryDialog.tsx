import type { VersionSummary } from '@gemline/api';
import { counted } from '@gemline/gems';
import { useCallback, useState, type ReactElement } from 'react';
import { versionsApi } from '../../api/pipelines';
import { useFetched } from '../../api/use-fetched';
import { useEditor, useEditorInstance } from '../../state/document/provider';
import { adoptStored, saveNow } from '../../state/saving/session';
import { Badge, Button, ChoiceList, Dialog, formatMoment, Loading, toast, toastError, type Choice } from '../../ui';
import { LoadFailure } from '../../ui/page/LoadFailure';
import styles from './HistoryDialog.module.css';
import { VersionChanges } from './VersionChanges';

function choiceOf({ revision, savedAt, gemCount, restoredFrom }: VersionSummary, index: number): Choice {
  return {
    value: String(revision),
    title: (
      <>
        Version {revision}
        {index === 0 && <Badge tone="success">latest</Badge>}
        {restoredFrom !== undefined && <Badge>from {restoredFrom}</Badge>}
      </>
    ),
    detail: `${formatMoment(savedAt, { withSeconds: true })} · ${counted(gemCount, 'gem')}`,
  };
}

export function HistoryDialog({ onClose }: { onClose(): void }): ReactElement {
  const editor = useEditorInstance();
  const pipelineId = useEditor((state) => state.pipelineId);
  const load = useCallback(() => saveNow(editor).then(() => versionsApi.list(pipelineId)), [editor, pipelineId]);
  const { data: versions, error, reload } = useFetched(load);
  const [choice, setChoice] = useState<string>();
  const index = Math.max(0, versions?.findIndex(({ revision }) => String(revision) === choice) ?? 0);
  const chosen = versions?.at(index);

  const restore = async ({ revision }: VersionSummary): Promise<void> => {
    adoptStored(editor, await versionsApi.restore(pipelineId, revision));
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
            <ChoiceList
              label="Versions"
              className={styles.versions}
              items={versions.map(choiceOf)}
              value={String(chosen.revision)}
              onChange={setChoice}
            />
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
