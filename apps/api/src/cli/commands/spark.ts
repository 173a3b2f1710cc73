import type { SparkVersion } from '@gemline/expr';
import { InvalidArgumentError, Option, type Command } from 'commander';
import type { RunFlags } from '../actions/run-file';
import type { VerifyFlags } from '../actions/verify-files';
import { languageOption, formatOption, sampleOption, timeoutOption, sparkVersionOption } from './options';

function addPair(text: string, pairs: Readonly<Record<string, string>> = {}): Record<string, string> {
  const at = text.indexOf('=');
  if (at < 1) throw new InvalidArgumentError('Write it as NAME=VALUE.');
  return { ...pairs, [text.slice(0, at)]: text.slice(at + 1) };
}

export function addRunCommand(program: Command): void {
  program
    .command('run')
    .description('run the exported job on Spark, on the full data')
    .argument('<file>', 'a pipeline file')
    .addOption(languageOption().default('python'))
    .option('--master <url>', 'the cluster for spark-submit (default: local Spark)')
    .addOption(
      new Option('--remote <url>', 'a Spark Connect server, such as sc://localhost').conflicts(['master', 'conf']),
    )
    .option('--param <name=value>', "a pipeline parameter's value; repeat it for more", addPair)
    .option('--conf <key=value>', 'a Spark setting; repeat it for more', addPair)
    .action(async (file: string, flags: RunFlags) => {
      const { runFile } = await import('../actions/run-file');
      await runFile(file, flags);
    });
}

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
      const { verifyFiles } = await import('../actions/verify-files');
      await verifyFiles(files, flags);
    });
}

export function addInstallSparkCommand(program: Command): void {
  program
    .command('install-spark')
    .description('install the pinned pyspark into a private virtual environment, for verify and run')
    .addOption(sparkVersionOption('the Spark to install').default('4'))
    .action(async ({ spark }: { spark: SparkVersion }) => {
      const { installSpark } = await import('../../spark/setup/install');
      const { release, folder } = installSpark(spark);
      console.log(`Spark ${release} is installed in ${folder}`);
    });
}
