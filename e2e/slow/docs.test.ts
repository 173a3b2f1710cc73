import { test } from 'vitest';
import { expectCommandsToRun } from '../support/manual';

test.each(['export.md', 'running.md'])('the commands of docs/%s, which need Spark, run as written', (page) =>
  expectCommandsToRun(page),
);
