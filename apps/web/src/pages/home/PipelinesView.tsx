import type { PipelineSummary, StoredPipeline } from '@gemline/api';
import { emptyPipeline } from '@gemline/gems';
import { Plus, Search, Upload, Workflow } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { pipelinesApi } from '../../api/pipelines';
import { useFetched } from '../../api/use-fetched';
import { UNTITLED } from '../../ui/page/pipeline-title';
import { editorPath, navigate } from '../../ui/page/router';
import { afterLastSave } from '../../state/saving/last-save';
import { Button, EmptyState, FileButton, messageOf, NameDialog, TextInput, toast } from '../../ui';
import { Examples } from './Examples';
import { Listing, ViewHeader } from './listing';
import { PipelineRow } from './PipelineRow';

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
