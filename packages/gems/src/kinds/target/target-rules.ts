import { containsKind, isNested, typeName, type DataType, type Field, type Schema } from '@gemline/expr';
import { patternOptionFault } from '../formats/pattern-options';
import type { OptionsConfig } from '../formats/source-config';
import { FORMAT_LABELS, isTableFormat } from '../formats/source-formats';
import type { Lowering } from '../rules';
import { textWithDefaults } from '../source/runtime-text';
import { folderAt } from './places';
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
  const lacksVoid = lowering.semantics.sparkVersion === '3.5' && (format === 'parquet' || format === 'table');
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

/** Spark empties the folder before it writes. `writeHazards` compares it with the Sources. */
export function checkOverwrite(lowering: Lowering, format: TargetFormat, { path, mode }: TargetConfig): void {
  if (mode !== 'overwrite' || isTableFormat(format)) return;
  const { steps } = folderAt(textWithDefaults(path, lowering.parameters, lowering.semantics.timeZone) ?? path);
  if (steps.every((step) => step === '..' || step === '/')) {
    const message = `Overwriting ${path} would delete everything in the folder that the job runs in. Write to a folder of its own.`;
    lowering.fail('overwrites-input', message, ['path']);
  }
}

/** Spark checks a writer's patterns before the first row, even those that no column uses. */
export function checkWrittenPatterns(lowering: Lowering, options: OptionsConfig = {}): void {
  for (const [name, value] of Object.entries(options)) {
    const fault = patternOptionFault(name, value, 'writing');
    if (fault) lowering.fail('invalid-option', fault, ['options', name]);
  }
}
