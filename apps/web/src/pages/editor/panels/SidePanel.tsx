import { CircleAlert, Code, SlidersHorizontal } from 'lucide-react';
import type { ReactElement } from 'react';
import { SIDE_PANEL_ID } from '../../../state/actions/navigating';
import { useEditor } from '../../../state/document/provider';
import type { SideTab } from '../../../state/document/store';
import { worstOf } from '../../../state/preview/problems';
import { usePreview } from '../../../state/preview/store';
import { Badge, Tabs, type Tab } from '../../../ui';
import { Boundary } from '../../../ui/page/Boundary';
import { CodePanel, GemPanel } from './lazy-parts';
import { PipelinePanel } from './PipelinePanel';
import { ProblemsList } from './ProblemsList';
import { SelectionPanel } from './SelectionPanel';
import styles from './SidePanel.module.css';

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
