import { InvalidArgumentError, Option, type Command } from 'commander';
import type { RunFlags } from '../run-file';
import { languageOption } from '../spark-options';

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
      const { runFile } = await import('../run-file');
      await runFile(file, flags);
    });
}
