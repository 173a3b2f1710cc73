import { invalidValuesOf, sourceOptions, withOptions, type ReadOptions, type SourceConfig } from '@gemline/gems';
import type { ReactElement } from 'react';
import { Checkbox, type Option } from '../../../ui';
import { Columns, NumberField, SelectField, TextField } from '../fields';
import type { LayoutOption } from './option-fields';
import type { SourcePartProps } from './source-part';
import styles from './source.module.css';

type Choices = readonly (Option<string> | string)[];

const labelled = (labels: Record<string, string>): Choices =>
  Object.entries(labels).map(([value, label]) => ({ value, label }));

const SEPARATORS = labelled({
  ',': 'Comma',
  ';': 'Semicolon',
  '\t': 'Tab',
  '|': 'Bar',
  ' ': 'Space',
  '\x01': 'Ctrl-A (Hive)',
});
const QUOTES = labelled({ '"': 'Double quotes', "'": 'Single quotes', '': 'None' });
const ENCODINGS = [
  'UTF-8',
  'UTF-16',
  'ISO-8859-1',
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'MacRoman',
  'IBM850',
  'GB18030',
  'windows-31j',
  'windows-949',
  'Big5',
];
const MODES = { FAILFAST: 'Stop the job', DROPMALFORMED: 'Skip them' };
const INVALID_VALUES = labelled({ fail: 'Stop the job', null: 'Read as null' });

/** After a change of one of these the file has other columns, so they are detected again. */
const RESHAPING: readonly LayoutOption[] = ['sep', 'encoding', 'header', 'skipRows', 'skipFooterRows', 'sheet'];

/** How the file is split into rows and cells: what was detected, until the user changes it. */
export function LayoutOptions({
  config,
  facts,
  onChange,
  format,
}: SourcePartProps & { readonly format: string }): ReactElement {
  const options: ReadOptions = { ...facts?.reading?.options, ...sourceOptions(config).known };
  const set = (name: LayoutOption, value: ReadOptions[LayoutOption]): void => {
    // Keeping malformed rows must not also turn values that do not fit into nulls.
    const changes = { [name]: value, ...(name === 'mode' && { invalidValues: invalidValuesOf(options) }) };
    const changed: SourceConfig = { ...config, options: withOptions(config.options, changes) };
    onChange(
      RESHAPING.includes(name) && (facts?.reading || facts?.issues.length)
        ? { ...changed, schema: undefined }
        : changed,
    );
  };
  const select = (name: LayoutOption, label: string, choices: Choices, fallback: string): ReactElement => (
    <SelectField<string>
      label={label}
      path={['options', name]}
      options={choices}
      value={String(options[name] ?? fallback)}
      onChange={(value) => set(name, value)}
    />
  );
  const count = (name: 'skipRows' | 'skipFooterRows', label: string): ReactElement => (
    <NumberField
      label={label}
      path={['options', name]}
      value={options[name] ?? 0}
      onChange={(value) => set(name, value ?? 0)}
    />
  );
  const check = (name: 'header' | 'trim' | 'skipEmptyRows' | 'multiLine', label: string): ReactElement => (
    <Checkbox label={label} checked={options[name] ?? name === 'header'} onChange={(checked) => set(name, checked)} />
  );
  const isTable = format !== 'json';
  const modes = labelled(isTable ? { ...MODES, PERMISSIVE: 'Keep them' } : MODES);

  return (
    <div className={styles.stack}>
      {format === 'xlsx' ? (
        <TextField
          label="Sheet"
          path={['options', 'sheet']}
          value={options.sheet ?? ''}
          onChange={(sheet) => set('sheet', sheet)}
        />
      ) : (
        <Columns>
          {select('encoding', 'Encoding', ENCODINGS, 'UTF-8')}
          {isTable && select('sep', 'Separator', SEPARATORS, ',')}
          {isTable && select('quote', 'Quoting', QUOTES, '"')}
        </Columns>
      )}
      {isTable && (
        <div className={styles.checks}>
          {check('header', 'First row is the header')}
          {check('trim', 'Trim padded cells')}
          {check('skipEmptyRows', 'Skip empty rows')}
          {format === 'csv' && check('multiLine', 'Cells hold line breaks')}
        </div>
      )}
      {!isTable && check('multiLine', 'The file is one document, not one object on each line')}
      {isTable && (
        <Columns>
          {count('skipRows', 'Title rows to skip')}
          {count('skipFooterRows', 'Footer rows to skip')}
        </Columns>
      )}
      <Columns>
        {select('mode', 'Malformed rows', modes, 'FAILFAST')}
        {select('invalidValues', 'Values of the wrong type', INVALID_VALUES, invalidValuesOf(options))}
      </Columns>
    </div>
  );
}
