#!/usr/bin/env node
import { CommanderError } from 'commander';
import { diskReason, errorCode } from '../disk/disk-errors';
import { UserError } from '../user-error';
import { createProgram } from './program';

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
