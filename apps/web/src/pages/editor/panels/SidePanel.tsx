import { CircleAlert, Code, Settings2, SlidersHorizontal, SquareDashedMousePointer } from 'lucide-react';
import type { ReactElement } from 'react';
import {
  COMMANDS,
  SIDE_PANEL_ID,
  useEditor,
  useEditorInstance,
  usePreview,
  worstOf,
  type SideTab,
} from '../../../state';
import { Badge, Button, EmptyState, Field, IconTile, Tabs, TextArea, type Tab } from '../../../ui';
import { Boundary } from '../../../ui/page/Boundary';
import { CodePanel, GemPanel, PipelineSettings } from './lazy-parts';
import { ProblemsList } from './ProblemsList';
import styles from './SidePanel.module.css';

function PipelinePanel(): ReactElement {
  const description = useEditor((state) => state.pipeline.description ?? '');
  const edit = useEditor((state) => state.edit);
  const describe = (text: string): void =>
    edit((pipeline) => ({ ...pipeline, description: text || undefined }), { coalesce: 'description' });
  return (
    <>
      <div className={styles.heading}>
        <IconTile icon={Settings2} />
        <div>
          <h2>Pipeline settings</h2>
          <p>Select a gem to configure it.</p>
        </div>
      </div>
      <div className={styles.description}>
        <Field label="Description">
          <TextArea placeholder="What this pipeline is for" value={description} onChange={describe} />
        </Field>
      </div>
      <PipelineSettings />
    </>
  );
}

function SelectionPanel({ gemCount }: { readonly gemCount: number }): ReactElement {
  const editor = useEditorInstance();
  const actions = [COMMANDS.duplicate, COMMANDS.toggle, COMMANDS.remove].map(({ label, icon, run }) => (
    <Button key={label} icon={icon} onClick={() => run(editor)}>
      {label}
    </Button>
  ));
  return (
    <EmptyState icon={SquareDashedMousePointer} tone="accent" title={`${gemCount} gems selected`} actions={actions}>
      Drag them together, or copy them into another pipeline.
    </EmptyState>
  );
}

function ProblemCount(): ReactElement | undefined {
  const count = usePreview((state) => state.diagnostics.length);
  const severity = usePreview((state) => worstOf(state.diagnostics)?.severity);
  return severity && <Badge tone={severity}>{count}</Badge>;
}

const TABS: readonly Tab<SideTab>[] = [
  { value: 'gem', label: 'Configure', icon: SlidersHorizontal },
  { value: 'code', label: 'Code', icon: Code },
  { value: 'problems', label: 'Problems', icon: CircleAlert, badge: <ProblemCount /> },
];

function Configuration(): ReactElement {
  const gemId = useEditor((state) => state.selectedGemId);
  const gemCount = useEditor((state) => state.selection.gems.length);
  if (gemId !== undefined) return <GemPanel gemId={gemId} />;
  return gemCount > 1 ? <SelectionPanel gemCount={gemCount} /> : <PipelinePanel />;
}

export function SidePanel(): ReactElement {
  const tab = useEditor((state) => state.sideTab);
  const showSideTab = useEditor((state) => state.showSideTab);
  const gemId = useEditor((state) => state.selectedGemId);
  return (
    <div id={SIDE_PANEL_ID} className={styles.panel} data-edits-pipeline>
      <Tabs label="Side panel" tabs={TABS} value={tab} onChange={showSideTab}>
        <Boundary name="This panel" resetKey={`${tab} ${gemId}`}>
          {tab === 'gem' ? <Configuration /> : tab === 'code' ? <CodePanel /> : <ProblemsList />}
        </Boundary>
      </Tabs>
    </div>
  );
}
