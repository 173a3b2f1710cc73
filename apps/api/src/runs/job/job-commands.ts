import { SCALA_MAIN_CLASS, SPARK_RELEASES, type Language } from '@gemline/codegen';
import type { SparkVersion } from '@gemline/expr';
import path from 'node:path';
import { installPackages } from '../../spark/setup/install';
import { installationFolder, programIn, requireSpark } from '../../spark/setup/installation';
import { javaProgram, requireJava } from '../../spark/setup/prerequisites';
import { UserError } from '../../user-error';
import { WAIT_FOR_DRIVER, hasClusterDriver } from './cluster-driver';
import { encodeRemote } from './remote-address';
import type { Destination } from './run-events';

/** A program to start directly, never through a shell. */
export interface JobCommand {
  /** What it does, for the progress line. */
  readonly step: string;
  readonly program: string;
  readonly args: readonly string[];
  readonly environment: NodeJS.ProcessEnv;
}

export interface JobFile {
  readonly path: string;
  readonly language: Language;
  readonly sparkVersion: SparkVersion;
}

const DEFAULT_SETTINGS = {
  'spark.log.level': 'WARN',
  'spark.ui.showConsoleProgress': 'true',
  'spark.ui.enabled': 'false',
  // Python would otherwise print an error without its causes.
  'spark.sql.pyspark.jvmStacktrace.enabled': 'true',
};

/** The client needs no Java. It has an environment of its own, because it and pyspark are the same Python package. */
function connectCommand(job: JobFile, remote: string): JobCommand {
  if (job.language !== 'python' || job.sparkVersion !== '4') {
    throw new UserError(
      'Through Spark Connect, Gemline runs Python on Spark 4. For Scala or Spark 3.5, name a master.',
    );
  }
  const folder = `${installationFolder('4')}-connect`;
  installPackages(folder, { pyspark_client: SPARK_RELEASES['4'].spark });
  const environment = { ...process.env, SPARK_REMOTE: encodeRemote(remote), PYTHONUNBUFFERED: '1' };
  return { step: 'Running through Spark Connect', program: programIn(folder, 'python'), args: [job.path], environment };
}

/** The commands that run a job's source file, in order. */
export function jobCommands(job: JobFile, destination: Destination): JobCommand[] {
  const { master = 'local[*]', remote, conf } = destination;
  if (remote !== undefined) return [connectCommand(job, remote)];
  const spark = requireSpark(job.sparkVersion);
  requireJava();
  // A cluster's executors must reach the driver, so only local Spark is held to loopback.
  const { SPARK_LOCAL_IP } = /^local(\[|$)/.test(master) ? spark.environment : process.env;
  const environment = { ...spark.environment, SPARK_LOCAL_IP };
  const allSettings = { ...DEFAULT_SETTINGS, ...conf, ...(hasClusterDriver(destination) && WAIT_FOR_DRIVER) };
  const settings = Object.entries(allSettings).flatMap(([key, value]) => ['--conf', `${key}=${value}`]);
  const submit = (...application: string[]): JobCommand => ({
    step: 'Running on Spark',
    program: spark.sparkSubmit,
    // The deploy mode is always named, since a file of defaults could otherwise change it unseen.
    args: [
      '--master',
      master,
      '--deploy-mode',
      hasClusterDriver(destination) ? 'cluster' : 'client',
      ...settings,
      ...application,
    ],
    environment,
  });
  if (job.language === 'python') return [submit(job.path)];

  const jar = job.path.replace(/\.scala$/, '.jar');
  const compiler = ['-Xss8m', '-cp', path.join(spark.sparkHome, 'jars', '*'), 'scala.tools.nsc.Main', '-usejavacp'];
  const compile = {
    step: 'Compiling',
    program: javaProgram(),
    args: [...compiler, '-encoding', 'UTF-8', '-d', jar, job.path],
    environment,
  };
  return [compile, submit('--class', SCALA_MAIN_CLASS, jar)];
}
