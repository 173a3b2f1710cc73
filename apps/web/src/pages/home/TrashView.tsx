import type { PipelineSummary } from '@gemline/api';
import { counted } from '@gemline/gems';
import { ArchiveRestore, Trash2, Workflow } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { trashApi } from '../../api/pipelines';
import { useFetched } from '../../api/use-fetched';
import { Button, EmptyState, IconButton, toast, toastError } from '../../ui';
import { editorPath, navigate, pipelineTitle } from '../../ui/page/router';
import { DeleteDialog } from './DeleteDialog';
import { Listing, Row, ViewHeader } from './listing';

async function restore(id: string): Promise<void> {
  const title = pipelineTitle(await trashApi.restore(id));
  toast(`Restored “${title}”.`, { action: { label: 'Open', run: () => navigate(editorPath(id)) } });
}

export function TrashView(): ReactElement {
  const trash = useFetched(trashApi.list);
  const [doomed, setDoomed] = useState<PipelineSummary>();
  const row = (summary: PipelineSummary): ReactElement => (
    <Row
      key={summary.id}
      icon={Workflow}
      title={pipelineTitle(summary)}
      description={summary.description}
      size={counted(summary.gemCount, 'gem')}
      time={{ verb: 'Deleted', at: summary.deletedAt ?? summary.updatedAt }}
    >
      <Button icon={ArchiveRestore} onClick={() => restore(summary.id).then(trash.reload, toastError)}>
        Restore
      </Button>
      <IconButton
        icon={Trash2}
        label={`Delete ${pipelineTitle(summary)} for good`}
        onClick={() => setDoomed(summary)}
      />
    </Row>
  );
  return (
    <>
      <ViewHeader
        title="Trash"
        description="Deleted pipelines stay here, with their history, until you delete them for good."
      />
      <Listing
        label="Deleted pipelines"
        fetched={trash}
        rows={(all) => all.map(row)}
        empty={<EmptyState icon={Trash2} title="The trash is empty" />}
      />
      {doomed && (
        <DeleteDialog
          title={`Delete “${pipelineTitle(doomed)}” for good?`}
          description="Its version history goes with it. This cannot be undone."
          confirmLabel="Delete for good"
          onConfirm={() => trashApi.purge(doomed.id).then(trash.reload, toastError)}
          onClose={() => setDoomed(undefined)}
        />
      )}
    </>
  );
}
