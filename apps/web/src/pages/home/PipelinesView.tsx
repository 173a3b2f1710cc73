import type { PipelineSummary, StoredPipeline } from '@gemline/api';
import { counted, emptyPipeline } from '@gemline/gems';
import { CopyPlus, Download, Ellipsis, Pencil, Plus, Search, Trash2, Upload, Workflow } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { pipelinesApi, trashApi } from '../../api/pipelines';
import { useFetched } from '../../api/use-fetched';
import { afterLastSave } from '../../state/saving/last-save';
import {
  Button,
  downloadUrl,
  EmptyState,
  FileButton,
  IconButton,
  Menu,
  messageOf,
  NameDialog,
  TextInput,
  toast,
  toastError,
  type MenuItem,
} from '../../ui';
import { editorPath, Link, navigate, pipelineTitle, UNTITLED } from '../../ui/page/router';
import { Examples } from './Examples';
import { Listing, Row, ViewHeader } from './listing';

interface PipelineRowProps {
  readonly summary: PipelineSummary;
  onChange(): void;
}

function PipelineRow({ summary, onChange }: PipelineRowProps): ReactElement {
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

/** A list that fits on the screen needs no search. */
const SEARCH_FROM = 6;

const loadPipelines = (): Promise<PipelineSummary[]> => afterLastSave().then(pipelinesApi.list);

async function createPipeline(name: string): Promise<void> {
  navigate(editorPath((await pipelinesApi.create(emptyPipeline(name))).id));
}

async function importFile(file: File): Promise<StoredPipeline | undefined> {
  try {
    const stored = await pipelinesApi.import(await file.text());
    if (stored.warnings) toast(`${file.name} was imported. ${stored.warnings.join(' ')}`, { tone: 'warning' });
    return stored;
  } catch (error) {
    toast(`${file.name} was not imported. ${messageOf(error)}`, { tone: 'error' });
    return undefined;
  }
}

export function PipelinesView(): ReactElement {
  const pipelines = useFetched(loadPipelines);
  const [isCreating, setCreating] = useState(false);
  const [search, setSearch] = useState('');
  const matches = ({ name, description = '' }: PipelineSummary): boolean =>
    `${name} ${description}`.toLowerCase().includes(search.trim().toLowerCase());

  const importFiles = async (files: File[]): Promise<void> => {
    const [first] = await Promise.all(files.map(importFile));
    if (first && files.length === 1) navigate(editorPath(first.id));
    else pipelines.reload();
  };
  const empty = search ? (
    <EmptyState icon={Search} title="No pipeline matches" />
  ) : (
    <EmptyState icon={Workflow} tone="accent" title="No pipelines yet">
      Start a new one, import a pipeline file, or open an example below.
    </EmptyState>
  );
  return (
    <>
      <ViewHeader title="Pipelines" description="Design on a canvas, preview at once, export PySpark or Scala.">
        {(search !== '' || (pipelines.data?.length ?? 0) >= SEARCH_FROM) && (
          <TextInput
            icon={Search}
            aria-label="Search pipelines"
            placeholder="Search"
            value={search}
            onChange={setSearch}
          />
        )}
        <FileButton icon={Upload} accept=".json" onFiles={importFiles}>
          Import
        </FileButton>
        <Button variant="primary" icon={Plus} onClick={() => setCreating(true)}>
          New pipeline
        </Button>
      </ViewHeader>
      <Listing
        label="Pipelines"
        fetched={pipelines}
        empty={empty}
        rows={(all) =>
          all
            .filter(matches)
            .map((summary) => <PipelineRow key={summary.id} summary={summary} onChange={pipelines.reload} />)
        }
      />
      {pipelines.data && <Examples />}
      {isCreating && (
        <NameDialog
          title="New pipeline"
          initialName={UNTITLED}
          confirmLabel="Create"
          onConfirm={createPipeline}
          onClose={() => setCreating(false)}
        />
      )}
    </>
  );
}
