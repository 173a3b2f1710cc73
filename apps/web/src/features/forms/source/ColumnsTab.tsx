import { isDatetime, isNumeric, typeName } from '@gemline/expr';
import {
  declaredType,
  detectedSchema,
  NUMBER_FORMATS,
  SERIAL_DATE_FORMAT,
  type SourceColumn,
  type SourceConfig,
  type SourceFacts,
} from '@gemline/gems';
import type { ReactElement } from 'react';
import { Checkbox } from '../../../ui';
import { ColumnNameInput, FormBody, Hint, Problems, Section, SuggestingControl, TypeControl } from '../fields';
import { DeclarationList } from '../lists';
import type { SourcePartProps } from './source-part';
import styles from './source.module.css';

const DATE_FORMATS = [
  'd/M/yyyy',
  'M/d/yyyy',
  'd.M.yyyy',
  'd/M/yy from 1930',
  'yyyyMMdd',
  'd MMM yyyy',
  'd/M/yyyy H:mm',
  SERIAL_DATE_FORMAT,
];

const AMOUNT_FORMATS = ['$1,234.5', '1.234,5 €', '(1,234.5)', '1,234.5-', '1,234.5%'];

/** The saved schema where it lists the file's columns in their order, since the facts lag behind typing. */
function editedColumns(config: SourceConfig, facts: SourceFacts): SourceColumn[] {
  const detected = detectedSchema(config, facts);
  const { schema = [] } = config;
  const [saved, found] = [schema, detected].map((columns) => columns.map(({ name }) => name.toLowerCase()));
  const isShuffled = String(saved) !== String(found) && String(saved.toSorted()) === String(found.toSorted());
  return schema.length === detected.length && !isShuffled ? schema : detected;
}

function formatsFor(column: SourceColumn): readonly string[] | undefined {
  const type = declaredType(column);
  if (type && isNumeric(type)) return [...NUMBER_FORMATS.keys(), ...AMOUNT_FORMATS];
  return type && isDatetime(type) ? DATE_FORMATS : undefined;
}

export function ColumnsTab({ config, facts, onChange }: SourcePartProps): ReactElement {
  if (!facts?.reading) {
    const items = (config.schema ?? []).map((column) => ({ ...column, type: column.type ?? '' }));
    return (
      <FormBody>
        <Section hint="Without a file to read, list the columns here. The gems below are then checked and exported, but show no rows.">
          <DeclarationList path={['schema']} value={items} onChange={(schema) => onChange({ ...config, schema })} />
        </Section>
      </FormBody>
    );
  }
  const { reading } = facts;
  const columns = editedColumns(config, facts);
  // JSON and Parquet are matched to the schema by name.
  const canRename = reading.format === 'csv' || reading.format === 'xlsx';
  // In Parquet, only a column of text has a spelling.
  const spellings = columns.map((column, index) =>
    reading.format !== 'parquet' || reading.columns[index].scanned.type.kind === 'string'
      ? formatsFor(column)
      : undefined,
  );
  const isSpelled = reading.format !== 'parquet' || spellings.some(Boolean);

  return (
    <FormBody>
      <div className={styles.columns} data-spelled={isSpelled}>
        {['', 'Name', 'Type', isSpelled ? 'Spelled as' : ''].map((heading, index) => (
          <span key={index} className={styles.heading}>
            {heading}
          </span>
        ))}
        {columns.map((column, index) => {
          const set = (change: Partial<SourceColumn>): void =>
            onChange({ ...config, schema: columns.with(index, { ...column, ...change }) });
          const label = `Column ${index + 1}`;
          const formats = spellings[index];
          return (
            <div key={index} className={styles.column} data-skipped={column.skip}>
              <Checkbox
                aria-label={`Read ${column.name}`}
                checked={!column.skip}
                onChange={(isRead) => set({ skip: isRead ? undefined : true })}
              />
              {canRename ? (
                <ColumnNameInput
                  path={['schema', index, 'name']}
                  label={`${label} name`}
                  value={column.name}
                  onChange={(name) => set({ name })}
                />
              ) : (
                <code className="truncate">{column.name}</code>
              )}
              <TypeControl
                path={['schema', index, 'type']}
                label={`${label} type`}
                placeholder={typeName(reading.columns[index].type)}
                value={column.type ?? ''}
                onChange={(type) => set({ type: type || undefined, format: undefined })}
              />
              {formats ? (
                <SuggestingControl
                  path={['schema', index, 'format']}
                  label={`${label} format`}
                  options={formats}
                  placeholder={reading.columns[index].format ?? (formats === DATE_FORMATS ? 'ISO 8601' : 'plain')}
                  value={column.format ?? ''}
                  onChange={(format) => set({ format: format || undefined })}
                />
              ) : (
                <span />
              )}
              <div className={styles.below}>
                {column.nullValues && (
                  <Hint>Null is spelled {column.nullValues.map((text) => `"${text}"`).join(' or ')}.</Hint>
                )}
                <Problems path={['schema', index]} />
              </div>
            </div>
          );
        })}
      </div>
      <Hint>Untick a column to leave it out. An empty type is detected from the sample.</Hint>
    </FormBody>
  );
}
