import { FORMAT_LABELS, TARGET_FORMATS, isTableFormat, type TargetConfig } from '@gemline/gems';
import { offersPartitionChoice, replacesWrittenPartitions } from '@gemline/gems/internal';
import type { ReactElement } from 'react';
import { Select } from '../../../ui';
import { ConfigField } from '../fields/ConfigField';
import { Columns, FormBody, Hint, Section } from '../fields/layout';
import type { FormProps } from '../form-props';
import { ColumnList } from '../lists/ColumnList';
import { LocationFields } from '../source/LocationFields';
import { hasJdbcField } from '../source/option-fields';
import { SparkOptions } from '../source/SparkOptions';
import { modeEffect } from './mode-effect';

const FORMATS = TARGET_FORMATS.map((value) => ({ value, label: FORMAT_LABELS[value] }));

const MODES = [
  { value: 'error', label: 'Stop with an error' },
  { value: 'overwrite', label: 'Overwrite it' },
  { value: 'append', label: 'Append to it' },
  { value: 'ignore', label: 'Write nothing' },
] as const;

const PARTITION_CHOICES = [
  { value: 'all', label: 'All partitions' },
  { value: 'written', label: 'Only the partitions that are written' },
] as const;

const SCHEMA_CHANGES = [
  { value: 'keep', label: 'Stop with an error' },
  { value: 'add', label: 'Add them (Delta only)' },
  { value: 'replace', label: "Replace the table's columns" },
] as const;

export function TargetForm({ config, onChange }: FormProps<'Target'>): ReactElement {
  const { format, mode, partitionBy = [] } = config;
  const hasColumns = (format === 'delta' || format === 'table') && (mode === 'overwrite' || mode === 'append');
  const schemaChanges = SCHEMA_CHANGES.filter(({ value }) => value !== 'replace' || mode === 'overwrite');
  const setFormat = (next: string): void =>
    onChange({ ...config, format: next, options: undefined, ...(next === 'jdbc' && { partitionBy: undefined }) });

  return (
    <FormBody>
      <Section>
        <Columns>
          <ConfigField path={['format']} label="Format">
            <Select<string> options={FORMATS} value={format} onChange={setFormat} />
          </ConfigField>
          <ConfigField path={['mode']} label="If it exists">
            <Select<TargetConfig['mode']>
              options={MODES}
              value={mode}
              onChange={(next) => onChange({ ...config, mode: next })}
            />
          </ConfigField>
        </Columns>
        <Hint>{modeEffect(config)}</Hint>
        <LocationFields config={config} label="Folder" placeholder="out/orders" onChange={onChange} />
        {offersPartitionChoice(config) && (
          <ConfigField path={['overwritePartitions']} label="Partitions to replace">
            <Select<'all' | 'written'>
              options={PARTITION_CHOICES}
              value={replacesWrittenPartitions(config) ? 'written' : 'all'}
              onChange={(next) => onChange({ ...config, overwritePartitions: next })}
            />
          </ConfigField>
        )}
        {hasColumns && (
          <ConfigField path={['schemaChange']} label="If there are new columns">
            <Select<NonNullable<TargetConfig['schemaChange']>>
              options={schemaChanges}
              value={schemaChanges.find(({ value }) => value === config.schemaChange)?.value ?? 'keep'}
              onChange={(next) => onChange({ ...config, schemaChange: next })}
            />
          </ConfigField>
        )}
        <Hint>
          {isTableFormat(format) ? '' : 'Spark writes a folder of part files. '}The preview writes nothing: it shows the
          rows that the job will write.
        </Hint>
      </Section>
      {(format !== 'jdbc' || partitionBy.length > 0) && (
        <Section title="Partition by" hint="Each value gets a folder of its own, such as year=2024.">
          <ColumnList
            path={['partitionBy']}
            label="Partition columns"
            items={partitionBy}
            onChange={(names) => onChange({ ...config, partitionBy: names })}
          />
        </Section>
      )}
      <SparkOptions
        options={config.options}
        hasField={(name) => hasJdbcField(name, format)}
        onChange={(options) => onChange({ ...config, options })}
      />
    </FormBody>
  );
}
