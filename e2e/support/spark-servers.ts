import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { installSpark } from '../../apps/api/src/spark';
import { freePort } from './free-port';

const LOOPBACK = '127.0.0.1';

/** Starts one of Spark's daemons for the length of the test, and waits until it prints `ready`. */
async function startDaemon(folder: string, ready: RegExp, args: readonly string[]): Promise<void> {
  const { sparkHome, environment } = installSpark();
  const env = {
    ...environment,
    SPARK_LOCAL_IP: LOOPBACK,
    SPARK_DAEMON_JAVA_OPTS: '-XX:TieredStopAtLevel=1 -Dspark.master.rest.enabled=false',
  };
  const child = spawn(path.join(sparkHome, 'bin/spark-class'), args, { cwd: folder, env });
  const closed = once(child, 'exit');
  onTestFinished(async () => {
    child.kill();
    await closed;
  });
  let log = '';
  await new Promise<void>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (text: Buffer) => ready.test((log += text.toString())) && resolve());
    void closed.then(() => reject(new Error(`${args[0]} stopped:\n${log}`)));
  });
}

/** A master and its workers, of one core each, all on loopback. Gives the master's URL and the workers' folders. */
export async function startStandalone(
  folder: string,
  workerCount: number,
): Promise<{ url: string; workers: string[] }> {
  const port = await freePort();
  const url = `spark://${LOOPBACK}:${port}`;
  const local = ['--host', LOOPBACK, '--webui-port', '0'];
  await startDaemon(folder, /elected leader/, ['org.apache.spark.deploy.master.Master', ...local, '--port', `${port}`]);
  const workers = Array.from({ length: workerCount }, (_, index) => path.join(folder, `worker-${index}`));
  await Promise.all(
    workers.map((work) =>
      startDaemon(folder, /Successfully registered/, [
        'org.apache.spark.deploy.worker.Worker',
        ...local,
        '--cores',
        '1',
        '--memory',
        '2g',
        '--work-dir',
        work,
        url,
      ]),
    ),
  );
  return { url, workers };
}

export async function startConnect(folder: string): Promise<string> {
  const port = await freePort();
  const settings = [
    `spark.connect.grpc.binding.address=${LOOPBACK}`,
    `spark.connect.grpc.binding.port=${port}`,
    'spark.ui.enabled=false',
  ];
  await startDaemon(folder, /Spark Connect server started/, [
    'org.apache.spark.deploy.SparkSubmit',
    ...['--master', 'local[1]', '--class', 'org.apache.spark.sql.connect.service.SparkConnectServer'],
    ...settings.flatMap((setting) => ['--conf', setting]),
    'spark-internal',
  ]);
  return `sc://${LOOPBACK}:${port}`;
}
