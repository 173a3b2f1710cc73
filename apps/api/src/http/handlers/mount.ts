import { parsePipeline } from '@gemline/gems';
import express, { type Request, type RequestHandler, type Response, type Router } from 'express';
import { z } from 'zod';
import { ApiError } from '../../contract/errors';
import type { StoredPipeline } from '../../contract/pipelines';
import type { Route, Routes } from '../../contract/route';
import { SERVER_LIMITS } from '../../limits';
import { requirePipeline, withSavedForm } from '../../store/rows';
import { checkJsonSize } from '../guards/json-size';

type Parsed<Of, Part extends string> =
  Of extends Record<Part, infer Schema> ? (Schema extends 'text' ? string : z.output<Schema>) : undefined;
type Answer<Of> = Of extends { response: z.ZodType<infer Output> } ? Promise<Output> | Output : Promise<void>;

interface Call<Of> {
  readonly params: Parsed<Of, 'params'>;
  readonly query: Parsed<Of, 'query'>;
  readonly body: Parsed<Of, 'body'>;
  readonly request: Request;
  readonly response: Response;
}

/** One handler for each route, typed by that route's schemas. */
export type Handlers<Group extends Routes> = {
  readonly [Name in keyof Group]: (call: Call<Group[Name]>) => Answer<Group[Name]>;
};

function parse(schema: z.ZodType | undefined, value: unknown, part: string): unknown {
  const parsed = schema?.safeParse(value);
  if (!parsed?.error) return parsed?.data;
  const [{ path, message }] = parsed.error.issues;
  throw new ApiError(
    'bad-request',
    `The request's ${part} is wrong${path.length > 0 ? ` at ${z.core.toDotPath(path)}` : ''}: ${message}.`,
  );
}

function parseBody({ body: schema }: Route, body: unknown): unknown {
  if (schema === 'text') return body ?? '';
  if (typeof schema !== 'object') return undefined;
  // The pipeline's own loader knows its limits and newer versions, and words its refusals better.
  const hasPipeline = schema instanceof z.ZodObject && 'pipeline' in schema.shape;
  if (!hasPipeline || !(body instanceof Object) || !('pipeline' in body)) return parse(schema, body, 'body');
  const pipeline = requirePipeline(parsePipeline(body.pipeline));
  return { ...(parse(schema.omit({ pipeline: true }), body, 'body') as object), pipeline };
}

function bodyReaders({ body }: Route): RequestHandler[] {
  // The route says what the body is, whatever the client calls it.
  const options = { limit: SERVER_LIMITS.bodyBytes, type: () => true };
  if (body === 'text') return [express.text(options)];
  const verify = (_request: unknown, _response: unknown, bytes: Buffer, encoding: string): void =>
    checkJsonSize(new TextDecoder(encoding).decode(bytes), 'request');
  return typeof body === 'object' ? [express.json({ ...options, verify })] : [];
}

/** Serves a group of routes: validates each request, calls its handler and sends what that returns. */
export function mount<Group extends Routes>(router: Router, group: Group, handlers: Handlers<Group>): void {
  for (const [name, route] of Object.entries(group)) {
    const handler = handlers[name] as (call: Record<keyof Call<Route>, unknown>) => unknown;
    router[route.method](route.path, ...bodyReaders(route), async (request, response) => {
      const answer = await handler({
        params: parse(route.params, request.params, 'path'),
        query: parse(route.query, request.query, 'query'),
        body: parseBody(route, request.body),
        request,
        response,
      });
      if (route.response === undefined) response.status(204).end();
      else if (route.response !== 'bytes')
        response
          .status(route.status ?? 200)
          .json(answer instanceof Object && 'pipeline' in answer ? withSavedForm(answer as StoredPipeline) : answer);
    });
  }
}
