import type { ConfigPath, SourceConfig } from '@gemline/gems';
import type { ReactElement } from 'react';
import { usePreview } from '../../../state';
import { FormTabs, type FormProps } from '../fields';
import { ColumnsTab } from './ColumnsTab';
import { FileTab } from './FileTab';
import { hasLayoutField } from './option-fields';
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
  if (field === 'sampleKeys') return 'sample';
  if (field === 'options') return hasLayoutField(String(option), config.options) ? 'file' : 'production';
  return (field === 'format' || field === 'path') && hasProductionLocation(config) ? 'production' : 'file';
}

export function SourceForm({ gemId, config, onChange }: FormProps<'Source'>): ReactElement {
  const facts = usePreview((state) => state.sourceFacts.get(gemId));
  const props = { config, facts, onChange };
  const content: Record<TabName, ReactElement> = {
    file: <FileTab gemId={gemId} {...props} />,
    columns: <ColumnsTab {...props} />,
    sample: <SampleTab {...props} />,
    production: <ProductionTab {...props} />,
  };
  const initial = hasProductionLocation(config) && !config.samplePath ? 'production' : 'file';
  return (
    <FormTabs<TabName> label="Source" tabs={TABS} initial={initial} tabOf={(path) => tabOf(path, config)}>
      {(tab) => content[tab]}
    </FormTabs>
  );
}
