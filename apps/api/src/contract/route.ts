import type { z } from 'zod';
import type { ErrorCode } from './errors';

/** One operation of the API. The server validates requests with it, and the OpenAPI document is printed from it. */
export interface Route {
  readonly method: 'get' | 'post' | 'put' | 'patch' | 'delete';
  /** Parameters are written `:name`. */
  readonly path: string;
  readonly summary: string;
  readonly params?: z.ZodObject;
  readonly query?: z.ZodObject;
  /** A schema for JSON; `text` for a text file; `bytes` for a stream that the handler reads itself. */
  readonly body?: z.ZodType | 'text' | 'bytes';
  /** A schema for JSON; `bytes` when the handler sends the response itself. Without either, the status is 204. */
  readonly response?: z.ZodType | 'bytes';
  readonly status?: 201 | 202;
  /** Its own errors, besides those that any route can give. */
  readonly errors?: readonly ErrorCode[];
}

export type Routes = Readonly<Record<string, Route>>;
