import { outputSchema, type ConfigPath, type SourceConfig } from '@gemline/gems';
import { createElement, type ReactElement } from 'react';
import { usePreview } from '../../../state';
import { Segmented } from '../../../ui';
import { ColumnChecklist, FormBody, FormTabs, Hint, Section, type FormProps } from '../fields';
import { orElse } from '../fields/binding';
import { ColumnsTab } from './ColumnsTab';
import { FileTab } from './FileTab';
import { hasLayoutField } from './option-fields';
import { ProductionTab } from './ProductionTab';
import { hasProductionLocation, type SourcePartProps } from './source-part';

const METHODS = [
  { value: 'first', label: 'First rows' },
  { value: 'partitions', label: 'Whole partitions' },
] as const;

function SampleTab({ config, facts, field }: SourcePartProps): ReactElement {
  const rows = usePreview((state) => state.sampleRows).toLocaleString('en-US');
  const { sampleKeys } = config;
  return (
    <FormBody>
      <Section title="Rows for the preview" hint="The job always reads every row.">
        <Segmented<'first' | 'partitions'>
          label="Sampling"
          options={METHODS}
          value={sampleKeys ? 'partitions' : 'first'}
          onChange={(method) => field('sampleKeys').onChange(method === 'first' ? undefined : [])}
        />
        <Hint>
          {sampleKeys
            ? `Keeps every row for as many values of these columns as fit in ${rows} rows, so a window that is partitioned by them shows its true values. The whole file is read once.`
            : `Reads only the first ${rows} rows. In a longer file, a window may then see only a part of each partition.`}
        </Hint>
        {sampleKeys && facts?.reading && (
          <ColumnChecklist
            label="Partition columns"
            schema={outputSchema(facts.reading)}
            {...orElse(field('sampleKeys'), [])}
          />
        )}
      </Section>
    </FormBody>
  );
}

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

const CONTENT = { file: FileTab, columns: ColumnsTab, sample: SampleTab, production: ProductionTab };

export function SourceForm(props: FormProps<'Source'>): ReactElement {
  const { gemId, config } = props;
  const facts = usePreview((state) => state.sourceFacts.get(gemId));
  const initial = hasProductionLocation(config) && !config.samplePath ? 'production' : 'file';
  return (
    <FormTabs<TabName> label="Source" tabs={TABS} initial={initial} tabOf={(path) => tabOf(path, config)}>
      {(tab) => createElement(CONTENT[tab], { ...props, facts })}
    </FormTabs>
  );
}
