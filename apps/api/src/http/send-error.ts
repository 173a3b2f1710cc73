import type { ErrorRequestHandler } from 'express';
import { ApiError, ERROR_STATUS, diskFullError, type ErrorBody, type ErrorCode } from '../contract/errors';
import { diskCode, diskReason } from '../disk/disk-errors';
import { describeBytes } from '../limits';
import { explainDatabaseError } from '../store/database-errors';
import { UserError } from '../user-error';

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

export function errorSender(databaseFile: string): ErrorRequestHandler {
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
