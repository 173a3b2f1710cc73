import type { Command } from 'commander';

export function addCleanCommand(program: Command): void {
  program
    .command('clean')
    .description('save a copy that Spark can read of a data file, or of each file that a pipeline needs one of')
    .argument('<file>', 'a data file, or a pipeline file, which is changed to read the copies')
    .action(async (file: string) => {
      const { cleanFile } = await import('../actions/clean-file');
      await cleanFile(file);
    });
}
