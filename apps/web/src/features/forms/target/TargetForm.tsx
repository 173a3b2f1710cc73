import { FORMAT_LABELS, formatNamed, isTableFormat, TARGET_FORMATS, type TargetConfig } from '@gemline/gems';
import { offersPartitionChoice, replacesWrittenPartitions } from '@gemline/gems/internal';
import type { ReactElement } from 'react';
import { Columns, FormBody, Hint, orElse, Section, SelectField, type FormProps } from '../fields';
import { ColumnList } from '../lists';
import { LocationFields } from '../source/LocationFields';
import { hasJdbcField } from '../source/option-fields';
import { SparkOptions } from '../source/SparkOptions';

function overwriteEffect(config: TargetConfig): string {
  const format = formatNamed(config.format);
  if (format === 'jdbc')
    return "Deletes the table's rows, then writes the new ones. Its columns, keys, indexes and grants stay.";
  if (replacesWrittenPartitions(config))
    return 'Replaces the partitions that get rows from this run. All other partitions stay as they are.';
  const replacesColumns = config.schemaChange === 'replace';
  if (format === 'delta')
    return replacesColumns
      ? "Replaces all the table's rows, its columns and its partitioning. Earlier versions stay in its history."
      : "Replaces all the table's rows. Its definition stays, and earlier versions stay in its history.";
  if (format === 'table')
    return replacesColumns
      ? "Drops the table and creates it anew in Spark's default format. Its rows, definition and grants are lost."
      : "Replaces all the table's rows, matching columns by name. Its definition, format, location and grants stay.";
  return config.partitionBy?.length
    ? 'Deletes everything in the folder, even partitions that get no rows from this run, then writes.'
    : 'Deletes everything in the folder, even files that this job did not write, then writes.';
}

/** What the Target's mode does to what is there, in plain words. */
function modeEffect(config: TargetConfig): string {
  const format = formatNamed(config.format);
  const place = format === 'table' || format === 'jdbc' || format === 'delta' ? 'table' : 'folder';
  switch (config.mode) {
    case 'error':
      return `If the ${place} exists, the job stops and leaves it as it is.`;
    case 'ignore':
      return `If the ${place} exists, it stays as it is: these rows are not written, and the job succeeds.`;
    case 'append':
      return `Keeps what is in the ${place}, and adds these rows. Running the job twice adds them twice.`;
    case 'overwrite':
      return overwriteEffect(config);
  }
}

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

export function TargetForm({ config, onChange, field }: FormProps<'Target'>): ReactElement {
  const { format, mode, partitionBy = [] } = config;
  const hasColumns = (format === 'delta' || format === 'table') && (mode === 'overwrite' || mode === 'append');
  const schemaChanges = SCHEMA_CHANGES.filter(({ value }) => value !== 'replace' || mode === 'overwrite');
  const setFormat = (next: string): void =>
    onChange({ ...config, format: next, options: undefined, ...(next === 'jdbc' && { partitionBy: undefined }) });

  return (
    <FormBody>
      <Section>
        <Columns>
          <SelectField<string> label="Format" path={['format']} options={FORMATS} value={format} onChange={setFormat} />
          <SelectField label="If it exists" {...field('mode')} options={MODES} />
        </Columns>
        <Hint>{modeEffect(config)}</Hint>
        <LocationFields config={config} label="Folder" placeholder="out/orders" onChange={onChange} />
        {offersPartitionChoice(config) && (
          <SelectField<'all' | 'written'>
            label="Partitions to replace"
            {...field('overwritePartitions')}
            value={replacesWrittenPartitions(config) ? 'written' : 'all'}
            options={PARTITION_CHOICES}
          />
        )}
        {hasColumns && (
          <SelectField<NonNullable<TargetConfig['schemaChange']>>
            label="If there are new columns"
            {...field('schemaChange')}
            value={schemaChanges.find(({ value }) => value === config.schemaChange)?.value ?? 'keep'}
            options={schemaChanges}
          />
        )}
        <Hint>
          {isTableFormat(format) ? '' : 'Spark writes a folder of part files. '}The preview writes nothing: it shows the
          rows that the job will write.
        </Hint>
      </Section>
      {(format !== 'jdbc' || partitionBy.length > 0) && (
        <Section title="Partition by" hint="Each value gets a folder of its own, such as year=2024.">
          <ColumnList {...orElse(field('partitionBy'), [])} label="Partition columns" />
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
