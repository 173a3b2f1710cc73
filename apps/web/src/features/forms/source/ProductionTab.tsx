import { FORMAT_LABELS, splitOptions, withOptions, withoutProduction, type SourceConfig } from '@gemline/gems';
import type { ReactElement } from 'react';
import { Checkbox, Select } from '../../../ui';
import { ConfigField, FormBody, Hint, Section } from '../fields';
import { LocationFields } from './LocationFields';
import { hasJdbcField, hasLayoutField } from './option-fields';
import { hasProductionLocation, type SourcePartProps } from './source-part';
import { SparkOptions } from './SparkOptions';

const FORMATS = Object.entries(FORMAT_LABELS).flatMap(([value, label]) => (value === 'xlsx' ? [] : { value, label }));

export function ProductionTab({ config, facts, onChange }: SourcePartProps): ReactElement {
  const isOn = hasProductionLocation(config);
  const sampleFormat = facts?.reading?.format ?? 'csv';
  const switchedOn: SourceConfig = {
    ...config,
    format: sampleFormat === 'xlsx' ? 'table' : sampleFormat,
    path: '',
    samplePath: config.path,
  };

  return (
    <FormBody>
      <Section>
        <Checkbox
          label="The job reads from another location"
          checked={isOn}
          onChange={(checked) => onChange(checked ? switchedOn : withoutProduction(config))}
        />
        <Hint>
          A bucket, a catalog table or a database. The preview never connects to it: it reads the sample file, or goes
          by the columns that you list.
        </Hint>
      </Section>
      {isOn && (
        <Section>
          <ConfigField path={['format']} label="Format">
            <Select<string>
              options={FORMATS}
              value={config.format}
              placeholder="From the file's extension"
              onChange={(format) =>
                onChange({ ...config, format, options: withOptions({}, splitOptions(config.options).known) })
              }
            />
          </ConfigField>
          <LocationFields
            config={config}
            label="Location"
            placeholder="s3a://bucket/orders/"
            onChange={(changed) => onChange({ samplePath: '', ...changed })}
          />
        </Section>
      )}
      <SparkOptions
        options={config.options}
        hasField={(name) => hasLayoutField(name, config.options) || hasJdbcField(name, config.format)}
        onChange={(options) => onChange({ ...config, options })}
      />
    </FormBody>
  );
}
