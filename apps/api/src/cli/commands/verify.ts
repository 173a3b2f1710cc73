import { Option, type Command } from 'commander';
import { sampleOption } from '../options';
import { languageOption, sparkVersionOption } from '../spark-options';
import type { VerifyFlags } from '../verify-files';

export function addVerifyCommand(program: Command): void {
  program
    .command('verify')
    .description('run the exported code on real Spark, and compare every gem with its preview')
    .argument('<file...>', 'pipeline files, or data files')
    .addOption(languageOption().default('python'))
    .addOption(sampleOption())
    .addOption(sparkVersionOption('the installed Spark to run on').default('4'))
    .addOption(new Option('--format <format>', 'how to print').choices(['text', 'json']).default('text'))
    .action(async (files: string[], flags: VerifyFlags) => {
      const { verifyFiles } = await import('../verify-files');
      await verifyFiles(files, flags);
    });
}
