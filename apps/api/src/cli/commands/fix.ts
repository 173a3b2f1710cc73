import type { Command } from 'commander';
import type { FixFlags } from '../actions/fix-file';
import { sampleOption, timeoutOption, wholeNumber } from './options';

export function addFixCommand(program: Command): void {
  program
    .command('fix')
    .description('apply a fix that `check` lists, and save the file')
    .argument('<file>', 'a pipeline file')
    .argument('<code>', 'the diagnostic to settle, such as window-default-frame')
    .option('--gem <id>', 'only in this gem (default: wherever it is raised)')
    .option('--choice <n>', 'which fix, where there are several', wholeNumber(1))
    .option('--dismiss', 'silence the advice for its gem instead')
    .addOption(sampleOption())
    .addOption(timeoutOption())
    .action(async (file: string, code: string, flags: FixFlags) => {
      const { fixFile } = await import('../actions/fix-file');
      await fixFile(file, code, flags);
    });
}
