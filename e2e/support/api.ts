import type { TestServer } from './server';

export interface JsonAnswer {
  readonly status: number;
  readonly json: ReturnType<typeof JSON.parse>;
}

/** Sends text as it is, and any other body as JSON. */
export async function callApi(
  { url }: TestServer,
  method: string,
  route: string,
  body?: unknown,
  headers?: Record<string, string>,
): Promise<JsonAnswer> {
  const response = await fetch(`${url}/api${route}`, {
    method,
    headers,
    body: typeof body === 'string' ? body : JSON.stringify(body),
  });
  return { status: response.status, json: response.status === 204 ? undefined : await response.json() };
}
