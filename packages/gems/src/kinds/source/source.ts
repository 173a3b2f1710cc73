import { isDatetime, isNumeric, type Schema } from '@gemline/expr';
import { isBlank, type ConfigPath, type Gem } from '../../model';
import { columnOf, project, type Plan } from '../../plan';
import { patternFault } from '../formats/pattern-options';
import { sourceOptions, type ReadOptions } from '../formats/read-options';
import { sourceConfig, type SourceColumn, type SourceConfig } from '../formats/source-config';
import { outputSchema, scannedSchema, type Reading, type SourceFacts, type SourceIssue } from '../formats/source-facts';
import {
  extensionOf,
  FORMAT_LABELS,
  formatOfPath,
  isFileFormat,
  isTableFormat,
  separatorNamed,
  type SourceFormat,
} from '../formats/source-formats';
import { checkDistinctNames, resolveType, type GemKind, type Lowering } from '../rules';
import { cleanScan } from './clean-scan';
import { resolveConnection, type Connection } from './connection';
import { declaredReading, declaredType } from './declared-reading';
import { withChoice } from './detected-config';
import { escapeGlob, readSpecOf } from './read-spec';
import { jobReadsLikeSample, productionFormat } from './source-location';
import { parseAmountFormat, splitDateFormat } from './spelled-values';
import { decodeScan } from './stored-values';
import { NUMBER_FORMATS, SERIAL_DATE_FORMAT } from './value-formats';

function checkColumns(lowering: Lowering, columns: readonly SourceColumn[]): void {
  columns.forEach(({ name, type: typeText, format }, index) => {
    if (isBlank(name)) lowering.fail('required', 'Give this column a name.', ['schema', index, 'name']);
    const type = typeText ? resolveType(lowering, typeText, ['schema', index, 'type']) : undefined;
    if (type && format && isNumeric(type) && !parseAmountFormat(format)) {
      const message = `The format of a number is one of: ${[...NUMBER_FORMATS.keys()].join('  ')}. It may have a unit or a sign, as in ($1,234.5) or 1.234,5- €.`;
      lowering.fail('invalid-option', message, ['schema', index, 'format']);
    }
    const isPattern = type && format && isDatetime(type) && format !== SERIAL_DATE_FORMAT;
    const fault = isPattern && patternFault(splitDateFormat(format).pattern, 'reading');
    // Reading a sample reports the same fault.
    if (fault && !lowering.sourceFacts?.issues.some(({ message }) => message === fault)) {
      lowering.fail('invalid-option', fault, ['schema', index, 'format']);
    }
  });
  const names = columns.map(({ name }) => name);
  checkDistinctNames(lowering, names, (index) => ['schema', index, 'name']);
  if (columns.length > 0 && columns.every(({ skip }) => skip)) {
    lowering.fail('required', 'Keep at least one column.', ['schema']);
  }
}

function pathOf({ column, option }: SourceIssue, { samplePath }: SourceConfig): ConfigPath {
  if (column !== undefined) return ['schema', column, 'type'];
  return option ? ['options', option] : [samplePath ? 'samplePath' : 'path'];
}

/** Each way to settle an issue becomes a one-click fix. */
function reportIssues(lowering: Lowering, config: SourceConfig, facts: SourceFacts): void {
  for (const issue of facts.issues) {
    const { choices, column: _column, option: _option, ...finding } = issue;
    const fixes = choices?.map((choice) => ({
      label: choice.label,
      gems: [{ ...lowering.gem, config: withChoice(config, facts, issue, choice) } as Gem],
    }));
    lowering.report({ ...finding, path: pathOf(issue, config), ...(fixes && { fixes }) });
  }
}

function scanFile(lowering: Lowering, reading: Reading, connection: Connection): Plan | undefined {
  const scan: Plan = { kind: 'scan', schema: scannedSchema(reading), read: readSpecOf(reading, connection) };
  const decoded = decodeScan(scan, reading, lowering.semantics);
  return cleanScan(lowering, decoded.plan, decoded.reading);
}

/** A table or a self-describing file. The casts hold the job to the types that were previewed. */
function scanTyped(format: SourceFormat, schema: Schema, connection: Connection): Plan {
  const scan: Plan = { kind: 'scan', schema, read: { format, ...connection } };
  return project(
    scan,
    schema.map((field) => ({
      name: field.name,
      expr: { kind: 'cast', mode: 'cast', operand: columnOf(field), type: field.type },
    })),
  );
}

function scanRefused(lowering: Lowering, reason: string, reading: Reading, connection: Connection): Plan {
  const refusal =
    `Spark cannot read this file as the preview does, because ${reason}. ` +
    'Save a clean copy and read that: press "Save a clean copy" in the gem, or run `gemline clean FILE`.';
  lowering.report({ severity: 'warning', code: 'needs-clean-copy', message: refusal, path: ['path'] });
  return { kind: 'scan', schema: outputSchema(reading), read: { format: reading.format, ...connection, refusal } };
}

function lowerSampled(config: SourceConfig, lowering: Lowering, facts: SourceFacts, to: Connection): Plan | undefined {
  const reading = facts.reading as Reading;
  const format = productionFormat(config) ?? reading.format;
  if (jobReadsLikeSample(config, facts)) {
    const isLiteral = facts.literalPath && !config.samplePath;
    return scanFile(lowering, reading, isLiteral ? { ...to, location: escapeGlob(to.location) } : to);
  }
  if (format === reading.format) return scanRefused(lowering, facts.copyReason as string, reading, to);
  if (format === 'parquet' || !isFileFormat(format)) return scanTyped(format, outputSchema(reading), to);
  const message = `The job reads ${FORMAT_LABELS[format]}, so the sample must be ${FORMAT_LABELS[format]} too: its layout is detected from the sample.`;
  return lowering.fail('sample-format', message, ['samplePath']);
}

function lowerDeclared(config: SourceConfig, lowering: Lowering, known: ReadOptions, to: Connection): Plan | undefined {
  const { schema = [] } = config;
  const format = productionFormat(config) ?? formatOfPath(config.path) ?? 'csv';
  // Either the sample is still loading, or the loader has said what is missing.
  if (schema.length === 0 || !schema.every(declaredType)) return undefined;
  // With no sample to detect it from, a blank format leaves only the extension to tell the separator.
  const sep = known.sep ?? (isBlank(config.format) ? separatorNamed(extensionOf(config.path)) : undefined);
  const reading = declaredReading(isFileFormat(format) ? format : 'parquet', schema, { ...known, sep });
  if (format === 'xlsx') return scanRefused(lowering, 'it is an Excel workbook', reading, to);
  const hasRowsToSkip = known.skipRows || known.skipFooterRows || (known.headerRows ?? 1) > 1;
  if (hasRowsToSkip) return scanRefused(lowering, 'it has rows to skip', reading, to);
  if (format === 'csv' || format === 'json') return scanFile(lowering, reading, to);
  return scanTyped(format, outputSchema(reading), to);
}

export const sourceGem: GemKind<SourceConfig> = {
  config: sourceConfig,
  category: 'Input and output',
  summary: 'Read a file, a table or a database',
  keywords: 'read load import input file csv excel parquet database',
  describe: ({ path }) => path.replace(/\/$/, '').split('/').at(-1) ?? '',
  inputs: { min: 0, max: 0 },

  lower(config, lowering) {
    const format = productionFormat(config);
    if (!format && !isBlank(config.format)) {
      const message = `${config.format} is not a format. Use one of ${Object.keys(FORMAT_LABELS).join(', ')}.`;
      return lowering.fail('unknown-format', message, ['format']);
    }
    if (isBlank(config.path) && !isTableFormat(format)) {
      const message = config.samplePath === undefined ? 'Choose a file.' : 'Say where the job reads its data.';
      return lowering.fail('required', message, ['path']);
    }

    const { known, others, mistakes } = sourceOptions(config);
    for (const { name, message } of mistakes) lowering.fail('invalid-option', message, ['options', name]);
    checkColumns(lowering, config.schema ?? []);
    const connection = resolveConnection(lowering, format ?? '', config.path, others);

    const facts = lowering.sourceFacts;
    if (facts) reportIssues(lowering, config, facts);
    return facts?.reading
      ? lowerSampled(config, lowering, facts, connection)
      : lowerDeclared(config, lowering, known, connection);
  },
};
