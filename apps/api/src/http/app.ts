import express, { Router, type Express } from 'express';
import { assetPath } from '../assets';
import { ApiError } from '../contract/errors';
import { ROUTE_GROUPS } from '../contract/routes';
import { STATE_FILES } from '../workspace/workspace';
import { sameOriginOnly } from './guards/same-origin';
import { securityHeaders } from './guards/security-headers';
import { requireSignIn } from './guards/sign-in';
import { fileHandlers } from './handlers/files';
import { mount } from './handlers/mount';
import { exampleHandlers, historyHandlers, pipelineHandlers, trashHandlers } from './handlers/pipelines';
import { runHandlers } from './handlers/runs';
import { infoHandlers } from './handlers/server-info';
import type { Services } from './handlers/services';
import { errorSender } from './send-error';

/** The built web app. Any address that is not a file gets its page, which reads the address itself. */
function webApp(): Router {
  const root = assetPath('web');
  return Router()
    .use(
      express.static(root, {
        setHeaders(response, file) {
          // Vite puts a hash of the content in these names.
          if (file.startsWith(assetPath('web', 'assets')))
            response.setHeader('Cache-Control', 'private, max-age=31536000, immutable');
        },
      }),
    )
    .get(/^(?!\/api(\/|$))[^.]*$/, (_request, response) => response.sendFile('index.html', { root }));
}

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
