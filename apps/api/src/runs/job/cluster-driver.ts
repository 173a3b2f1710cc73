import type { Destination } from './run-events';

/**
 * In cluster deploy mode the driver runs elsewhere, and spark-submit may exit with 0 before it has ended, or after it
 * has failed. These settings make it wait and print the driver's state. Its REST client would do neither.
 */
export const WAIT_FOR_DRIVER = {
  'spark.standalone.submit.waitAppCompletion': 'true',
  'spark.master.rest.enabled': 'false',
  'spark.yarn.submit.waitAppCompletion': 'true',
  'spark.kubernetes.submission.waitAppCompletion': 'true',
};

/** How a standalone master, YARN and Kubernetes each report the state. */
const DRIVER_STATE = /(?:State of driver \S+ is|^\s*final status:|^\s*phase:) (\w+)/;
const SUCCEEDED = /^(?:FINISHED|SUCCEEDED)$/i;

export function hasClusterDriver({ conf }: Destination): boolean {
  return conf?.['spark.submit.deployMode'] === 'cluster';
}

export function driverStateIn(line: string): string | undefined {
  return DRIVER_STATE.exec(line)?.[1];
}

/** Only the cluster's own word counts as success. */
export function driverFailure(lastState: string | undefined): string | undefined {
  if (lastState !== undefined && SUCCEEDED.test(lastState)) return undefined;
  const outcome =
    lastState === undefined
      ? "The cluster did not say how the job's driver ended"
      : `The cluster last reported the job's driver as ${lastState}`;
  return `${outcome}. Its log is on the cluster. Without spark.submit.deployMode=cluster, the cause is shown here.`;
}
