import type { Command } from 'commander';
import { formatOption, sampleOption, timeoutOption } from '../options';
import { languageOption, sparkVersionOption } from '../spark-options';
import type { VerifyFlags } from '../verify-files';

export function addVerifyCommand(program: Command): void {
  program
    .command('verify')
    .description('run the exported code on real Spark, and compare every gem with its preview')
    .argument('<file...>', 'pipeline files, or data files')
    .addOption(languageOption().default('python'))
    .addOption(sampleOption())
    .addOption(timeoutOption())
    .addOption(sparkVersionOption('the installed Spark to write for and to run on (default: run on 4)'))
    .addOption(formatOption('text', 'json'))
    .action(async (files: string[], flags: VerifyFlags) => {
      const { verifyFiles } = await import('../verify-files');
      await verifyFiles(files, flags);
    });
}
