import { containsKind, type Schema } from '@gemline/expr';
import { isBlank } from '../../names';
import { namesOf } from '../../plan/build-plan';
import type { RuntimeText } from '../../plan/io';
import { ONE_INPUT, type GemKind } from '../gem-kind';
import { resolveColumns } from '../common-rules';
import { fixedOptions, resolveConnection } from '../source/connection';
import { separatorNamed } from '../source/separators';
import { formatNamed, isTableFormat } from '../source/source-formats';
import { TARGET_FORMATS, targetGemConfig, type TargetConfig, type TargetFormat } from './target-config';
import { checkOverwrite, checkPartitions, checkWritable } from './target-rules';

const MICROSECONDS = "yyyy-MM-dd'T'HH:mm:ss.SSSSSS";

/** By default Spark trims text, cuts timestamps to milliseconds, and escapes quotes as no spreadsheet does. */
function faithfulOptions(format: TargetFormat, sep: string | undefined, schema: Schema): Record<string, RuntimeText> {
  if (format !== 'csv' && format !== 'json') return {};
  const has = (kind: 'string' | 'timestamp' | 'timestamp_ntz'): boolean =>
    schema.some(({ type }) => containsKind(type, kind));
  return fixedOptions({
    ...(format === 'csv' && { header: true, sep, escape: '"' }),
    ...(format === 'csv' && has('string') && { ignoreLeadingWhiteSpace: false, ignoreTrailingWhiteSpace: false }),
    ...(has('timestamp') && { timestampFormat: `${MICROSECONDS}XXX` }),
    ...(has('timestamp_ntz') && { timestampNTZFormat: MICROSECONDS }),
  });
}

export const targetGem: GemKind<TargetConfig> = {
  config: targetGemConfig,
  category: 'Input and output',
  summary: 'Write files, a table or a database',
  describe: ({ path }) => path,
  inputs: ONE_INPUT,
  sink: true,

  lower(config, lowering) {
    const { path, mode } = config;
    const [input] = lowering.inputs;
    const format = TARGET_FORMATS.find((name) => name === formatNamed(config.format));
    if (!format) {
      const message = `Spark cannot write the format "${config.format}". Use one of ${TARGET_FORMATS.join(', ')}.`;
      return lowering.fail('unknown-format', message, ['format']);
    }
    if (isBlank(path) && !isTableFormat(format)) {
      return lowering.fail('required', 'Name the folder to write to, such as out/orders.', ['path']);
    }
    const { location, options: given } = resolveConnection(lowering, format, path, config.options ?? {});
    const partitions = resolveColumns(lowering, config.partitionBy ?? [], 'partitionBy') ?? [];
    checkWritable(lowering, format, input.schema);
    checkPartitions(lowering, format, partitions);
    checkOverwrite(lowering, format, config);

    const options = { ...faithfulOptions(format, separatorNamed(config.format), input.schema), ...given };
    const write = { format, location, mode, partitionBy: namesOf(partitions), options };
    return { kind: 'write', input, schema: input.schema, write };
  },
};
