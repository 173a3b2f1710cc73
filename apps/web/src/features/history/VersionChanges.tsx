import { useCallback, useState, type ReactElement } from 'react';
import { versionsApi } from '../../api/pipelines';
import { useFetched } from '../../api/use-fetched';
import { useEditor } from '../../state/document/provider';
import { Loading, Segmented } from '../../ui';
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

export function VersionChanges({ revision, previousRevision }: VersionChangesProps): ReactElement {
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
