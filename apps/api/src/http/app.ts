import express, { type Express } from 'express';
import type { Services } from '../services';
import { STATE_FILES } from '../workspace/workspace';
import { ApiError } from './api-error';
import { ROUTE_GROUPS } from './contract/routes';
import { sameOriginOnly } from './guards/same-origin';
import { securityHeaders } from './guards/security-headers';
import { requireSignIn } from './guards/sign-in';
import { exampleHandlers } from './handlers/examples';
import { fileHandlers } from './handlers/files';
import { historyHandlers, trashHandlers } from './handlers/history';
import { pipelineHandlers } from './handlers/pipelines';
import { runHandlers } from './handlers/runs';
import { infoHandlers } from './handlers/server-info';
import { mount } from './mount';
import { errorSender } from './send-error';
import { webApp } from './web-app';

export function createApp(services: Services): Express {
  const app = express().disable('x-powered-by').disable('etag');
  app.use(securityHeaders, sameOriginOnly(services.access), requireSignIn(services.access.token));

  mount(app, ROUTE_GROUPS.Pipelines, pipelineHandlers(services));
  mount(app, ROUTE_GROUPS.History, historyHandlers(services));
  mount(app, ROUTE_GROUPS.Trash, trashHandlers(services));
  mount(app, ROUTE_GROUPS.Examples, exampleHandlers(services));
  mount(app, ROUTE_GROUPS.Files, fileHandlers(services));
  mount(app, ROUTE_GROUPS.Runs, runHandlers(services));
  mount(app, ROUTE_GROUPS.Server, infoHandlers(services));

  app.use(webApp(), ({ method, path }: express.Request) => {
    throw new ApiError('not-found', `There is no ${method} ${path}.`);
  });
  return app.use(errorSender(services.workspace.statePath(STATE_FILES.database)));
}
