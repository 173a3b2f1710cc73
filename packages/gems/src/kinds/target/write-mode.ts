import type { Schema } from '@gemline/expr';
import type { Gem } from '../../model';
import type { WriteSpec } from '../../plan';
import type { Lowering } from '../rules';
import { fixedOptions } from '../source/connection';
import { formatNamed } from '../formats/source-formats';
import { optionNamed } from './places';
import type { TargetConfig } from './target-config';

/** Without column mapping, Delta refuses these in a column's name. */
const NEEDS_MAPPING = /[ ,;{}()\n\t=]/;

/** A table may be partitioned though the Target names no partition columns. */
export function offersPartitionChoice({ format, mode, partitionBy = [] }: TargetConfig): boolean {
  const name = formatNamed(format);
  return mode === 'overwrite' && name !== 'jdbc' && (partitionBy.length > 0 || name === 'table' || name === 'delta');
}

export function replacesWrittenPartitions(config: TargetConfig): boolean {
  if (!offersPartitionChoice(config)) return false;
  const option = optionNamed(config.options, 'partitionOverwriteMode');
  return option === undefined ? config.overwritePartitions === 'written' : option.toLowerCase() === 'dynamic';
}

function adviseOnPartitions(lowering: Lowering, config: TargetConfig): void {
  const { partitionBy = [], overwritePartitions, options, path } = config;
  const isChosen =
    overwritePartitions ?? optionNamed(options, 'partitionOverwriteMode') ?? optionNamed(options, 'replaceWhere');
  if (!offersPartitionChoice(config) || partitionBy.length === 0 || isChosen || config.schemaChange === 'replace')
    return;
  const choosing = (choice: 'written' | 'all'): Gem[] => [
    { ...lowering.gem, type: 'Target', config: { ...config, overwritePartitions: choice } },
  ];
  lowering.report({
    severity: 'warning',
    code: 'overwrites-all-partitions',
    message: `Overwriting ${path} deletes every partition, also those for which this run has no rows. Choose whether to replace only the partitions that are written.`,
    path: ['overwritePartitions'],
    fixes: [
      { label: 'Replace only the partitions that are written', gems: choosing('written') },
      { label: 'Replace all partitions', gems: choosing('all') },
    ],
  });
}

function holdsUnmappedName(schema: Schema): boolean {
  return schema.some(({ name, type }) => {
    return NEEDS_MAPPING.test(name) || (type.kind === 'struct' && holdsUnmappedName(type.fields));
  });
}

/** Spark SQL names a Delta folder as delta.`path`. The catalog cannot say whether that exists, so it is written by path. */
function byPathIfDelta(write: WriteSpec): WriteSpec {
  if (write.location.kind !== 'table') return write;
  const { name } = write.location;
  const [first, last] = [name[0], name.at(-1)];
  const opening = /^delta\.`(?=\/|\w+:|$)/i;
  if (typeof first !== 'string' || typeof last !== 'string' || !opening.test(first) || !last.endsWith('`'))
    return write;
  const path = name.map((piece) => (typeof piece === 'string' ? piece.replace(opening, '').replace(/`$/, '') : piece));
  return { ...write, format: 'delta', location: { kind: 'path', path: path.filter((piece) => piece !== '') } };
}

/** Completes a write with what its mode does to the partitions and the columns that are there. */
export function withWriteMode(lowering: Lowering, config: TargetConfig, plain: WriteSpec): WriteSpec {
  const write = byPathIfDelta(plain);
  const { format } = write;
  const { mode, overwritePartitions, schemaChange } = config;
  const hasColumns = (format === 'delta' || format === 'table') && (mode === 'overwrite' || mode === 'append');
  const replacesColumns = hasColumns && mode === 'overwrite' && schemaChange === 'replace';
  const isDynamic = replacesWrittenPartitions(config);
  if (replacesColumns && isDynamic) {
    const message =
      "A table's columns cannot be replaced while some partitions stay. Replace all partitions, or keep the columns.";
    lowering.fail('invalid-partition', message, ['overwritePartitions']);
  }
  adviseOnPartitions(lowering, config);

  const isChosen = offersPartitionChoice(config) && overwritePartitions !== undefined;
  const needsMapping = format === 'delta' && holdsUnmappedName(lowering.inputs[0].schema);
  const ours = fixedOptions({
    partitionOverwriteMode: isChosen ? (isDynamic ? 'dynamic' : 'static') : undefined,
    mergeSchema: (hasColumns && schemaChange === 'add') || undefined,
    overwriteSchema: replacesColumns || undefined,
    'delta.columnMapping.mode': needsMapping ? 'name' : undefined,
  });
  const added = Object.entries(ours).filter(([name]) => optionNamed(config.options, name) === undefined);
  const keepsTable = format === 'table' && hasColumns && !replacesColumns;
  const insert = mode === 'append' ? 'append' : isDynamic ? 'partitions' : 'overwrite';
  return { ...write, options: { ...Object.fromEntries(added), ...write.options }, ...(keepsTable && { insert }) };
}
