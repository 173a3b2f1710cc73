import { isBlank } from '../../model';
import { namesOf } from '../../plan';
import { formatNamed, isTableFormat, separatorNamed } from '../formats/source-formats';
import { ONE_INPUT, resolveColumns, type GemKind } from '../rules';
import { resolveConnection } from '../source/connection';
import { faithfulWrite } from './round-trip';
import { TARGET_FORMATS, targetGemConfig, type TargetConfig } from './target-config';
import { checkOverwrite, checkPartitions, checkWritable, checkWrittenPatterns } from './target-rules';
import { withWriteMode } from './write-mode';

export const targetGem: GemKind<TargetConfig> = {
  config: targetGemConfig,
  category: 'Input and output',
  summary: 'Write files, a table or a database',
  keywords: 'write save output export insert',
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
    if (format === 'csv' || format === 'json') checkWrittenPatterns(lowering, config.options);

    const sep = separatorNamed(config.format);
    const faithful = faithfulWrite(lowering, { format, sep, schema: input.schema, partitions, given });
    const write = { format, location, mode, partitionBy: namesOf(partitions), ...faithful };
    return { kind: 'write', input, schema: input.schema, write: withWriteMode(lowering, config, write) };
  },
};
