import { isTimeZone } from '@gemline/expr';
import { InvalidArgumentError, type Command } from 'commander';
import type { ImportFlags } from '../actions/import-file';
import { formatOption } from './options';

function timeZone(text: string): string {
  if (isTimeZone(text)) return text;
  throw new InvalidArgumentError('Give a zone such as UTC or Europe/Paris.');
}

export function addImportCommand(program: Command): void {
  program
    .command('import')
    .description('turn each SQL script into NAME.pipeline.json beside it')
    .argument('<file...>', 'scripts of Spark SQL')
    .option('--data <folder>', 'where a table t is t.parquet, t.csv or t.json')
    .option('--time-zone <zone>', "the pipeline's time zone", timeZone, 'UTC')
    .option('--keep-sql', 'keep the last query in one SQLStatement')
    .option('--force', 'replace a pipeline file that differs')
    .addOption(formatOption('text', 'json'))
    .action(async (files: string[], flags: ImportFlags) => {
      const { importFiles } = await import('../actions/import-file');
      await importFiles(files, flags);
    });
}
