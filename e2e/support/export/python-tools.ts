import type { SparkVersion } from '@gemline/expr';
import { installPackages, installSpark, programIn } from '../../../apps/api/src/spark';
import { runProgram, type Finished } from '../cli';

const TEST_TOOLS = { mypy: '2.5.0', pytest: '9.2.0' };

/** Runs a program of the private virtual environment of a Spark. */
export function runTool(
  name: string,
  args: readonly string[],
  cwd: string,
  version: SparkVersion = '4',
): Promise<Finished> {
  const { folder, environment } = installSpark(version);
  if (name in TEST_TOOLS) installPackages(folder, TEST_TOOLS);
  return runProgram(programIn(folder, name), args, { cwd, env: environment });
}

/** Nothing when the program succeeds, and otherwise the end of what it printed. */
export function complaints({ status, stdout, stderr }: Finished): string {
  return status === 0 ? '' : `status ${status}\n${stdout.slice(-4000)}\n${stderr.slice(-2000)}`;
}
