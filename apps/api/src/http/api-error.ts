import { UserError } from '../user-error';
import type { ErrorBody, ErrorCode } from './contract/errors';

/** A refusal that the API reports under one of its codes. */
export class ApiError extends UserError {
  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly details: Omit<ErrorBody['error'], 'code' | 'message'> = {},
  ) {
    super(message);
  }
}
