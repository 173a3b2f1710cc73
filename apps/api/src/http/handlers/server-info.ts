import { SERVER_LIMITS } from '../../limits';
import type { Services } from '../../services';
import { VERSION } from '../../version';
import type { INFO_ROUTES } from '../contract/server-info';
import type { Handlers } from '../mount';
import { openApiDocument } from '../openapi';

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
