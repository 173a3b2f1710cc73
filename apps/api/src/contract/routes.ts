import { z } from 'zod';
import { EXAMPLE_ROUTES } from './examples';
import { FILE_ROUTES } from './files';
import { HISTORY_ROUTES, TRASH_ROUTES } from './history';
import { PIPELINE_ROUTES } from './pipelines';
import type { Routes } from './route';
import { RUN_ROUTES } from './runs';

const serverInfoSchema = z.object({
  version: z.string(),
  workspace: z.string().describe("The workspace's folder on the server."),
  tokenRequired: z.boolean(),
  limits: z.object({ bodyBytes: z.int(), uploadBytes: z.int() }),
});

export const INFO_ROUTES = {
  getInfo: { method: 'get', path: '/api/info', summary: 'Describe the server', response: serverInfoSchema },
  getOpenApi: {
    method: 'get',
    path: '/api/openapi.json',
    summary: 'Read the OpenAPI document',
    response: z.record(z.string(), z.unknown()),
  },
} as const satisfies Routes;

/** The whole API, by its heading in the OpenAPI document. A new group also needs a line in app.ts. */
export const ROUTE_GROUPS = {
  Pipelines: PIPELINE_ROUTES,
  History: HISTORY_ROUTES,
  Trash: TRASH_ROUTES,
  Examples: EXAMPLE_ROUTES,
  Files: FILE_ROUTES,
  Runs: RUN_ROUTES,
  Server: INFO_ROUTES,
} as const satisfies Record<string, Routes>;
