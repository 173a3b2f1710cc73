import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { UserError } from '../../user-error';

const OLDEST_JAVA = 17;
const OLDEST_PYTHON_MINOR = 10;

function outputOf(program: string, ...args: string[]): string {
  const { status, stdout, stderr } = spawnSync(program, args, { encoding: 'utf8' });
  return status === 0 ? stdout + stderr : '';
}

/** The Java that Spark would start. */
export function javaProgram(): string {
  const { JAVA_HOME } = process.env;
  return JAVA_HOME ? path.join(JAVA_HOME, 'bin', 'java') : 'java';
}

/** Throws a `UserError` unless the Java that Spark would start is recent enough. */
export function requireJava(): void {
  const { JAVA_HOME } = process.env;
  const java = javaProgram();
  const found = /version "(?:1\.)?(\d+)/.exec(outputOf(java, '-version'))?.[1];
  if (Number(found) >= OLDEST_JAVA) return;
  const missing = JAVA_HOME ? `JAVA_HOME (${JAVA_HOME}) holds none` : 'there is none on the PATH';
  throw new UserError(
    `Spark needs Java ${OLDEST_JAVA} or later, and ${found ? `${java} is Java ${found}` : missing}. ` +
      'Install one (on Debian or Ubuntu: apt install default-jre-headless), or point JAVA_HOME at it.',
  );
}

/** The Python to make a virtual environment with. */
export function requirePython(): string {
  const { GEMLINE_PYTHON } = process.env;
  const candidates = GEMLINE_PYTHON ? [GEMLINE_PYTHON] : ['python3', 'python'];
  const python = candidates.find(
    (name) => Number(/Python 3\.(\d+)/.exec(outputOf(name, '--version'))?.[1]) >= OLDEST_PYTHON_MINOR,
  );
  if (python) return python;
  throw new UserError(
    `Spark needs Python 3.${OLDEST_PYTHON_MINOR} or later, and none was found as ${candidates.join(' or ')}. ` +
      'Install one (on Debian or Ubuntu: apt install python3-venv), or point GEMLINE_PYTHON at it.',
  );
}
