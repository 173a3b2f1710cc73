#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { VERSION } from '../assets';
import { diskReason, errorCode } from '../disk/disk-errors';
import { UserError } from '../user-error';
import { addBackupCommands } from './commands/backup';
import { addCheckCommand, addCleanCommand, addFixCommand } from './commands/check-and-mend';
import { addExportCommand } from './commands/export';
import { addImportCommand } from './commands/import';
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
  addImportCommand(program);
  addPreviewCommand(program);
  addExportCommand(program);
  addRunCommand(program);
  addVerifyCommand(program);
  addInstallSparkCommand(program);
  addBackupCommands(program);
  return program;
}

const FAILED = 1;
const WRONG_CALL = 2;

function explain(error: unknown): unknown {
  if (error instanceof UserError) return `error: ${error.message}`;
  const reason = diskReason(error);
  if (!reason) return error;
  const { path } = error as NodeJS.ErrnoException;
  return `error: Cannot ${path === undefined ? 'write' : `use ${path}`}: ${reason}.`;
}

// A reader such as `head` closes the pipe once it has enough.
process.stdout.on('error', (error) => {
  if (errorCode(error) === 'EPIPE') process.exit();
  console.error(explain(error));
  process.exit(FAILED);
});

try {
  await createProgram().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : WRONG_CALL;
  } else {
    console.error(explain(error));
    process.exitCode = FAILED;
  }
}
