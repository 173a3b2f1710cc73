import type { RUN_ROUTES } from '../../contract/runs';
import { readClusters } from '../../runs/clusters';
import { findSpark, installCommand } from '../../spark/setup/installation';
import type { Handlers } from './mount';
import type { Services } from './services';

export function runHandlers({ runs, workspace }: Services): Handlers<typeof RUN_ROUTES> {
  return {
    getSparkSetup: async () => ({
      clusters: [...(await readClusters(workspace))].map(([name, { remote }]) => ({
        name,
        isConnect: remote !== undefined,
      })),
      missing: Object.fromEntries(
        (['4', '3.5'] as const)
          .filter((version) => !findSpark(version))
          .map((version) => [version, installCommand(version)]),
      ),
    }),
    startRun: ({ params, body }) => runs.start(params.id, body),
    listRuns: ({ params }) => runs.list(params.id),
    getRun: ({ params }) => runs.get(params.id),
    cancelRun: ({ params }) => runs.cancel(params.id),
  };
}
