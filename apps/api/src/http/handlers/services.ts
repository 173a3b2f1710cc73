import { VERSION } from '../../assets';
import { openApiDocument } from '../../contract/openapi';
import type { INFO_ROUTES } from '../../contract/routes';
import { SERVER_LIMITS } from '../../limits';
import type { RunManager } from '../../runs/run-manager';
import type { HistoryStore } from '../../store/history-store';
import type { PipelineStore } from '../../store/pipeline-store';
import type { Workspace } from '../../workspace/workspace';
import type { Access } from '../guards/access';
import type { Handlers } from './mount';

/** What the routes' handlers work with. */
export interface Services {
  readonly workspace: Workspace;
  readonly pipelines: PipelineStore;
  readonly history: HistoryStore;
  readonly runs: RunManager;
  readonly access: Access;
  readonly uploadBytes: number;
}

export function infoHandlers({ workspace, access, uploadBytes }: Services): Handlers<typeof INFO_ROUTES> {
  return {
    getInfo: () => ({
      version: VERSION,
      workspace: workspace.root,
      tokenRequired: access.token !== undefined,
      limits: { bodyBytes: SERVER_LIMITS.bodyBytes, uploadBytes },
    }),
    getOpenApi: openApiDocument,
  };
}
