import type { HISTORY_ROUTES, TRASH_ROUTES } from '../../contract/history';
import type { Handlers } from './mount';
import type { Services } from './services';

export function historyHandlers({ history }: Services): Handlers<typeof HISTORY_ROUTES> {
  return {
    listVersions: ({ params }) => history.listVersions(params.id),
    getVersion: ({ params }) => history.getVersion(params.id, params.revision),
    restoreVersion: ({ params }) => history.restoreVersion(params.id, params.revision),
  };
}

export function trashHandlers({ history }: Services): Handlers<typeof TRASH_ROUTES> {
  return {
    listTrash: () => history.listTrash(),
    restorePipeline: ({ params }) => history.restoreFromTrash(params.id),
    purgePipeline: ({ params }) => history.purge(params.id),
  };
}
