import { SERVER_LIMITS } from '../../limits';
import { ApiError } from '../api-error';

/** A pipeline keeps keys that it does not know, and printing a very deep one as JSON would overflow the stack. */
export function checkNesting(json: unknown, depth = 1): void {
  if (typeof json !== 'object' || json === null) return;
  if (depth > SERVER_LIMITS.bodyNesting) {
    throw new ApiError('too-large', `The limit for nested lists and objects is ${SERVER_LIMITS.bodyNesting} levels.`);
  }
  for (const value of Object.values(json)) checkNesting(value, depth + 1);
}
