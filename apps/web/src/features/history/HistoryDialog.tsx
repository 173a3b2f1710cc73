import type { VersionSummary } from '@gemline/api';
import { counted } from '@gemline/gems';
import { useCallback, useState, type ReactElement } from 'react';
import { versionsApi } from '../../api/pipelines';
import { useFetched } from '../../api/use-fetched';
import { adoptStored, saveNow, useEditor, useEditorInstance } from '../../state';
import {
  Badge,
  Button,
  ChoiceList,
  Dialog,
  formatMoment,
  Loading,
  Segmented,
  toast,
  toastError,
  type Choice,
} from '../../ui';
import { LoadFailure } from '../../ui/page/LoadFailure';
import styles from './HistoryDialog.module.css';
import { PipelineDiff } from './PipelineDiff';

const COMPARISONS = [
  { value: 'previous', label: 'What this version changed' },
  { value: 'current', label: 'What restoring it would change' },
] as const;

interface VersionChangesProps {
  readonly revision: number;
  readonly previousRevision: number | undefined;
}

function VersionChanges({ revision, previousRevision }: VersionChangesProps): ReactElement {
  const pipelineId = useEditor((state) => state.pipelineId);
  const current = useEditor((state) => state.pipeline);
  const [comparison, setComparison] = useState<'previous' | 'current'>('previous');
  const load = useCallback(async () => {
    const [{ pipeline }, previous] = await Promise.all([
      versionsApi.get(pipelineId, revision),
      previousRevision === undefined ? undefined : versionsApi.get(pipelineId, previousRevision),
    ]);
    return { pipeline, previous: previous?.pipeline ?? { ...pipeline, gems: [] } };
  }, [pipelineId, revision, previousRevision]);
  const { data, error, reload } = useFetched(load);
  return (
    <div className={styles.changes}>
      <Segmented label="Comparison" size="sm" options={COMPARISONS} value={comparison} onChange={setComparison} />
      {data ? (
        <PipelineDiff before={comparison === 'previous' ? data.previous : current} after={data.pipeline} />
      ) : error ? (
        <LoadFailure title="This version could not be loaded" error={error} onRetry={reload} />
      ) : (
        <Loading label="Loading the version" />
      )}
    </div>
  );
}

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
      onClose={onClose}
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
