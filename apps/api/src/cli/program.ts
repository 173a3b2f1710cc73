import { Command } from 'commander';
import { VERSION } from '../version';
import { addBackupCommands } from './commands/backup';
import { addCheckCommand } from './commands/check';
import { addCleanCommand } from './commands/clean';
import { addExportCommand } from './commands/export';
import { addFixCommand } from './commands/fix';
import { addPreviewCommand } from './commands/preview';
import { addServeCommand } from './commands/serve';
import { addInstallSparkCommand, addRunCommand, addVerifyCommand } from './commands/spark';

/** Commands import what they work with only when they run, so that each starts quickly. */
export function createProgram(): Command {
  const program = new Command('gemline')
    .description('Build Spark pipelines visually, preview them without a cluster, and export PySpark or Scala.')
    .version(VERSION)
    .showHelpAfterError('Add --help to see how to call it.')
    .exitOverride();
  addServeCommand(program);
  addCheckCommand(program);
  addFixCommand(program);
  addCleanCommand(program);
  addPreviewCommand(program);
  addExportCommand(program);
  addRunCommand(program);
  addVerifyCommand(program);
  addInstallSparkCommand(program);
  addBackupCommands(program);
  return program;
}
