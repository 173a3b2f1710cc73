import { containsKind, isNested, typeName, type DataType, type Field, type Schema } from '@gemline/expr';
import type { Lowering } from '../gem-kind';
import { textWithDefaults } from '../source/runtime-text';
import { FORMAT_LABELS, formatNamed, isTableFormat } from '../source/source-formats';
import { matchesWildcards } from '../source/wildcards';
import type { TargetConfig, TargetFormat } from './target-config';

type Kind = DataType['kind'];

const NESTED: readonly Kind[] = ['array', 'map', 'struct'];

/** The types that Spark refuses to write, at any depth. */
const REFUSED: Readonly<Record<TargetFormat, readonly Kind[]>> = {
  csv: [...NESTED, 'void', 'calendarInterval'],
  json: ['calendarInterval'],
  parquet: ['calendarInterval'],
  orc: ['void', 'calendarInterval'],
  delta: ['void', 'calendarInterval', 'yearMonthInterval', 'dayTimeInterval'],
  table: ['calendarInterval'],
  jdbc: ['map', 'struct', 'void', 'calendarInterval', 'yearMonthInterval', 'dayTimeInterval'],
};

function containsAny(type: DataType, kinds: readonly Kind[]): boolean {
  return kinds.some((kind) => containsKind(type, kind));
}

export function checkWritable(lowering: Lowering, format: TargetFormat, schema: Schema): void {
  // Spark 3.5 cannot write a column of bare NULLs to Parquet, which tables are stored in too.
  const lacksVoid = lowering.pipeline.settings.sparkVersion === '3.5' && (format === 'parquet' || format === 'table');
  const refused: readonly Kind[] = lacksVoid ? [...REFUSED[format], 'void'] : REFUSED[format];
  for (const { name, type } of schema.filter((field) => containsAny(field.type, refused))) {
    const remedy = containsAny(type, ['void', 'calendarInterval'])
      ? 'Cast it to another type first'
      : isNested(type)
        ? 'Flatten it, turn it into text with to_json, or write JSON or Parquet'
        : 'Cast it to a string or a number first';
    const message = `Spark cannot write ${name}, of type ${typeName(type)}, as ${FORMAT_LABELS[format]}. ${remedy}.`;
    lowering.fail('unwritable-type', message, ['format']);
  }
}

export function checkPartitions(lowering: Lowering, format: TargetFormat, fields: readonly Field[]): void {
  const fail = (message: string): undefined => lowering.fail('invalid-partition', message, ['partitionBy']);
  if (fields.length === 0) return;
  if (format === 'jdbc') fail('Spark cannot write a JDBC table in partitions. Remove the partition columns.');
  if (fields.length === lowering.inputs[0].schema.length)
    fail('Spark needs at least one column that is not a partition.');
  for (const { name, type } of fields) {
    if (containsAny(type, [...NESTED, 'void'])) fail(`Spark cannot partition by ${name}, of type ${typeName(type)}.`);
  }
}

function stepsOf(path: string): string[] {
  const steps = path.startsWith('/') ? ['/'] : [];
  for (const step of path.split('/')) {
    if (step === '..' && steps.length > 0 && steps.at(-1) !== '..') steps.pop();
    else if (step !== '' && step !== '.') steps.push(step);
  }
  return steps;
}

/** A pattern may match the folder or files in it, and a folder is read with its partitions, such as `year=2024`. */
function mayReach(source: readonly string[], folder: readonly string[]): boolean {
  return folder.every((step, index) =>
    index < source.length ? matchesWildcards(source[index], step) : step.includes('='),
  );
}

/** Spark empties the folder before it writes, so an overwrite can destroy the job's own input. */
export function checkOverwrite(lowering: Lowering, format: TargetFormat, { path, mode }: TargetConfig): void {
  if (mode !== 'overwrite' || isTableFormat(format)) return;
  const resolve = (text: string): string[] =>
    stepsOf(textWithDefaults(text, lowering.parameters, lowering.timeZone) ?? text);
  const folder = resolve(path);
  if (folder.every((step) => step === '..' || step === '/')) {
    const message = `Overwriting ${path} would delete everything in the folder that the job runs in. Write to a folder of its own.`;
    return lowering.fail('overwrites-input', message, ['path']);
  }
  for (const gem of lowering.pipeline.gems) {
    if (gem.type !== 'Source' || format === 'delta') continue;
    const paths = [isTableFormat(formatNamed(gem.config.format)) ? '' : gem.config.path, gem.config.samplePath ?? ''];
    const sources = paths.filter((source) => source !== '').map(resolve);
    if (sources.some((source) => folder.every((step, index) => source[index] === step))) {
      const message = `Overwriting ${path} would delete the data that ${gem.id} reads. Write to another folder.`;
      lowering.fail('overwrites-input', message, ['path']);
    } else if (sources.some((source) => mayReach(source, folder))) {
      const message = `${gem.id} can read files in ${path}, which overwriting deletes. Write to a folder that its path does not cover.`;
      lowering.report({ severity: 'warning', code: 'may-overwrite-input', message, path: ['path'] });
    }
  }
}
