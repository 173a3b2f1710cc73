import { openApiDocument } from '../../contract/openapi';
import type { INFO_ROUTES } from '../../contract/server-info';
import { SERVER_LIMITS } from '../../limits';
import { VERSION } from '../../assets';
import type { Handlers } from './mount';
import type { Services } from './services';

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
