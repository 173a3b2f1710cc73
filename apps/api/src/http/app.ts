import express, { Router, type ErrorRequestHandler, type Express } from 'express';
import { assetPath } from '../assets';
import { ApiError, diskFullError, ERROR_STATUS, type ErrorBody, type ErrorCode } from '../contract/errors';
import { ROUTE_GROUPS } from '../contract/routes';
import { diskCode, diskReason } from '../disk/disk-errors';
import { describeBytes } from '../limits';
import { explainDatabaseError } from '../store/database-errors';
import { UserError } from '../user-error';
import { STATE_FILES } from '../workspace/workspace';
import { sameOriginOnly } from './guards/same-origin';
import { securityHeaders } from './guards/security-headers';
import { requireSignIn } from './guards/sign-in';
import { fileHandlers } from './handlers/files';
import { mount } from './handlers/mount';
import { exampleHandlers, historyHandlers, pipelineHandlers, trashHandlers } from './handlers/pipelines';
import { runHandlers } from './handlers/runs';
import { infoHandlers, type Services } from './handlers/services';

const DISK_CODES: Readonly<Record<string, ErrorCode>> = {
  EACCES: 'not-permitted',
  EPERM: 'not-permitted',
  EROFS: 'not-permitted',
  ENOENT: 'not-found',
};

const NO_ROOM = ['ENOSPC', 'EDQUOT', 'EFBIG'];

function toApiError(error: unknown, databaseFile: string): ApiError | undefined {
  if (error instanceof ApiError) return error;
  if (error instanceof UserError) return new ApiError('bad-request', error.message);
  if (!(error instanceof Error)) return undefined;

  // Express and its body readers mark the client's faults with a status.
  const { status = 500, limit } = error as { status?: number; limit?: number };
  if (status === 413 && limit)
    return new ApiError('too-large', `The limit for this request is ${describeBytes(limit)}.`);
  if (status < 500) return new ApiError('bad-request', `The request cannot be read: ${error.message}.`);

  const code = diskCode(error);
  if (NO_ROOM.includes(code)) return diskFullError();
  const reason = diskReason(error);
  return reason === undefined
    ? explainDatabaseError(error, databaseFile)
    : new ApiError(DISK_CODES[code] ?? 'bad-request', `That path cannot be used: ${reason}.`);
}

function errorSender(databaseFile: string): ErrorRequestHandler {
  return (error: unknown, request, response, _next) => {
    // A client that went away in mid-request is owed no answer, and is no fault of ours.
    if (request.socket.destroyed) return;
    const known = toApiError(error, databaseFile);
    if (!known) console.error(`${request.method} ${request.path} failed:`, error);
    if (response.headersSent) return void response.destroy();

    const { code, message, details } =
      known ?? new ApiError('internal', "This is a bug in Gemline. The server's log has the details.");
    const body: ErrorBody = { error: { code, message, ...details } };
    // Browsers read the answer only once they have sent the whole body.
    request.resume();
    response.status(ERROR_STATUS[code]).type('json').json(body);
  };
}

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
