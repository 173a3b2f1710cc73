import { Option, type Command } from 'commander';
import type { ExportFlags } from '../actions/export-file';
import { sampleOption, timeoutOption, languageOption, sparkVersionOption } from './options';

export function addExportCommand(program: Command): void {
  program
    .command('export')
    .description('print the pipeline as one runnable source file, or write it as a project')
    .argument('<file>', 'a pipeline file, or a data file')
    .addOption(languageOption().makeOptionMandatory())
    .option('--out <folder>', 'write a project with tests there, or bring it up to date')
    .option('--notebook', 'export a Jupyter notebook instead, with a cell for each gem')
    .addOption(sparkVersionOption("the Spark to write for (default: the pipeline's setting)"))
    .option('--check', 'write nothing, and fail if the folder is out of date')
    .addOption(new Option('--force', 'overwrite files that you edited or added').conflicts(['check', 'keepEdits']))
    .option('--keep-edits', 'leave files that you edited or added, and write the others')
    .addOption(sampleOption())
    .addOption(timeoutOption())
    .action(async (file: string, flags: ExportFlags, command: Command) => {
      if (flags.out === undefined && (flags.check || flags.force || flags.keepEdits)) {
        command.error('error: --check, --force and --keep-edits need --out', { exitCode: 2 });
      }
      const { exportFile } = await import('../actions/export-file');
      await exportFile(file, flags);
    });
}
