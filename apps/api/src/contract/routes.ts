import { EXAMPLE_ROUTES } from './examples';
import { FILE_ROUTES } from './files';
import { HISTORY_ROUTES, TRASH_ROUTES } from './history';
import { PIPELINE_ROUTES } from './pipelines';
import type { Routes } from './route';
import { RUN_ROUTES } from './runs';
import { INFO_ROUTES } from './server-info';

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
