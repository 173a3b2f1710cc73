import type { ErrorBody, ErrorCode } from '@gemline/api';

type Failure = Omit<ErrorBody['error'], 'code'> & { readonly code: ErrorCode | 'unreachable' };

/** The server's refusal, or `unreachable`. Its message is fit to show. */
export class ApiError extends Error {
  readonly code: Failure['code'];

  constructor(readonly failure: Failure) {
    super(failure.message);
    this.code = failure.code;
  }
}

export function unreachable(): ApiError {
  return new ApiError({ code: 'unreachable', message: 'The Gemline server cannot be reached.' });
}

export function failureOf(error: unknown): Failure | undefined {
  return error instanceof ApiError ? error.failure : undefined;
}

/** The error for a response that failed. One that is not ours came from a proxy in front of a stopped server. */
export function refusal(responseText: string): ApiError {
  let failure: Failure | undefined;
  try {
    failure = (JSON.parse(responseText) as Partial<ErrorBody>).error;
  } catch {
    return unreachable();
  }
  // A worker has no page to leave.
  if (failure?.code === 'sign-in-required' && typeof window !== 'undefined')
    location.replace(`/sign-in?next=${encodeURIComponent(location.pathname)}`);
  return failure?.code ? new ApiError(failure) : unreachable();
}

export type Query = Readonly<Record<string, string | number | boolean | undefined>>;

export function apiUrl(path: string, query: Query = {}): string {
  const given = Object.entries(query).flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)]]));
  return `/api${path}${given.length > 0 ? `?${new URLSearchParams(given)}` : ''}`;
}

export interface RequestOptions {
  readonly query?: Query;
  readonly json?: unknown;
  readonly text?: string;
  readonly signal?: AbortSignal;
}

type Method = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';

/** Calls `/api` + `path`, from the page or a worker. Throws ApiError unless the call succeeds or is aborted. */
export async function send(method: Method, path: string, options: RequestOptions = {}): Promise<Response> {
  const { query, json, text, signal } = options;
  const content =
    json === undefined
      ? { body: text }
      : { body: JSON.stringify(json), headers: { 'content-type': 'application/json' } };
  const response = await fetch(apiUrl(path, query), { method, signal, ...content }).catch((error: unknown) => {
    throw signal?.aborted ? error : unreachable();
  });
  if (!response.ok) throw refusal(await response.text().catch(() => ''));
  return response;
}

/** The same, for a route that answers with JSON or with nothing. */
export async function request<Result = void>(method: Method, path: string, options?: RequestOptions): Promise<Result> {
  const response = await send(method, path, options);
  if (response.status === 204) return undefined as Result;
  return response.json().catch(() => Promise.reject(unreachable()));
}
