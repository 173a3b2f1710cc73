import type { PipelineSummary } from '@gemline/api';
import { counted } from '@gemline/gems';
import { CopyPlus, Download, Ellipsis, Pencil, Trash2, Workflow } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { pipelinesApi, trashApi } from '../../api/pipelines';
import { pipelineTitle } from '../../ui/page/pipeline-title';
import { editorPath, Link } from '../../ui/page/router';
import { downloadUrl, IconButton, Menu, NameDialog, toast, toastError, type MenuItem } from '../../ui';
import { Row } from './listing';

interface PipelineRowProps {
  readonly summary: PipelineSummary;
  onChange(): void;
}

export function PipelineRow({ summary, onChange }: PipelineRowProps): ReactElement {
  const { id, name, description, gemCount, updatedAt } = summary;
  const title = pipelineTitle(summary);
  const [isRenaming, setRenaming] = useState(false);
  const trash = async (): Promise<void> => {
    await pipelinesApi.trash(id);
    const undo = { label: 'Undo', run: () => trashApi.restore(id).then(onChange, toastError) };
    toast(`Moved “${title}” to the trash.`, { action: undo });
  };
  const items: MenuItem[] = [
    { label: 'Rename', icon: Pencil, movesFocus: true, onSelect: () => setRenaming(true) },
    { label: 'Duplicate', icon: CopyPlus, onSelect: () => pipelinesApi.duplicate(id).then(onChange, toastError) },
    { label: 'Download', icon: Download, onSelect: () => downloadUrl(pipelinesApi.downloadUrl(id)) },
    'separator',
    { label: 'Move to trash', icon: Trash2, danger: true, onSelect: () => trash().then(onChange, toastError) },
  ];
  return (
    <Row
      icon={Workflow}
      tone="accent"
      title={<Link href={editorPath(id)}>{title}</Link>}
      description={description}
      size={counted(gemCount, 'gem')}
      time={{ verb: 'Edited', at: updatedAt }}
    >
      <Menu trigger={<IconButton icon={Ellipsis} label={`Actions for ${title}`} />} items={items} />
      {isRenaming && (
        <NameDialog
          title="Rename pipeline"
          initialName={name}
          confirmLabel="Rename"
          onConfirm={(newName) => pipelinesApi.rename(id, newName).then(onChange)}
          onClose={() => setRenaming(false)}
        />
      )}
    </Row>
  );
}
