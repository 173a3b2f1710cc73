import { formatNamed, type TargetConfig } from '@gemline/gems';
import { replacesWrittenPartitions } from '@gemline/gems/internal';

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
export function modeEffect(config: TargetConfig): string {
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
