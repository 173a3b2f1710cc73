import { outputSchema } from '@gemline/gems';
import type { ReactElement } from 'react';
import { usePreview } from '../../../state';
import { Segmented } from '../../../ui';
import { ColumnChecklist, FormBody, Hint, Section } from '../fields';
import type { SourcePartProps } from './source-part';

const METHODS = [
  { value: 'first', label: 'First rows' },
  { value: 'partitions', label: 'Whole partitions' },
] as const;

export function SampleTab({ config, facts, onChange }: SourcePartProps): ReactElement {
  const rows = usePreview((state) => state.sampleRows).toLocaleString('en-US');
  const { sampleKeys } = config;
  return (
    <FormBody>
      <Section title="Rows for the preview" hint="The job always reads every row.">
        <Segmented<'first' | 'partitions'>
          label="Sampling"
          options={METHODS}
          value={sampleKeys ? 'partitions' : 'first'}
          onChange={(method) => onChange({ ...config, sampleKeys: method === 'first' ? undefined : [] })}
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
            value={sampleKeys}
            onChange={(keys) => onChange({ ...config, sampleKeys: keys })}
          />
        )}
      </Section>
    </FormBody>
  );
}
