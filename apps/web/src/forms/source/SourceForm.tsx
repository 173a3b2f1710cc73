import type { ConfigPath, SourceConfig } from '@gemline/gems';
import { useState, type ReactElement } from 'react';
import { useEditor } from '../../editor/store';
import { usePreview } from '../../preview/store';
import { Tabs } from '../../ui';
import type { FormProps } from '../form-props';
import { ColumnsTab } from './ColumnsTab';
import { FileTab } from './FileTab';
import { ProductionTab } from './ProductionTab';
import { SampleTab } from './SampleTab';
import { hasProductionLocation } from './source-part';

const TABS = [
  { value: 'file', label: 'File' },
  { value: 'columns', label: 'Columns' },
  { value: 'sample', label: 'Sample' },
  { value: 'production', label: 'Production' },
] as const;

type TabName = (typeof TABS)[number]['value'];

function tabOf([field, option]: ConfigPath, config: SourceConfig): TabName {
  if (field === 'schema') return 'columns';
  const isLocation = field === 'format' || field === 'path' || option === 'url' || option === 'password';
  return isLocation && hasProductionLocation(config) ? 'production' : 'file';
}

export function SourceForm({ gemId, config, onChange }: FormProps<'Source'>): ReactElement {
  const facts = usePreview((state) => state.sourceFacts.get(gemId));
  const request = useEditor((state) => state.focusRequest);
  // A jump from the problems list picks the tab, until the user picks another.
  const [picked, setPicked] = useState<{ tab: TabName; after: unknown }>({ tab: 'file', after: undefined });
  const tab = request?.gem === gemId && request !== picked.after ? tabOf(request.path, config) : picked.tab;
  const props = { config, facts, onChange: (changed: SourceConfig) => onChange(changed) };
  return (
    <Tabs<TabName> label="Source" tabs={TABS} value={tab} onChange={(next) => setPicked({ tab: next, after: request })}>
      {tab === 'file' && <FileTab gemId={gemId} {...props} />}
      {tab === 'columns' && <ColumnsTab {...props} />}
      {tab === 'sample' && <SampleTab {...props} />}
      {tab === 'production' && <ProductionTab {...props} />}
    </Tabs>
  );
}
