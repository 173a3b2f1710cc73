import { savedPipelineSchema } from '@gemline/gems/internal';
import { z } from 'zod';
import { VERSION } from '../assets';
import { ERROR_STATUS, errorBodySchema } from './errors';
import { dataFileSchema } from './files';
import { pipelineSummarySchema, storedPipelineSchema } from './pipelines';
import type { Route, Routes } from './route';
import { ROUTE_GROUPS } from './routes';

type Json = Record<string, unknown>;

/** Schemas that many routes share are printed once, and referred to. */
const COMPONENTS = new Map<z.core.$ZodType, string>([
  [savedPipelineSchema, 'Pipeline'],
  [pipelineSummarySchema, 'PipelineSummary'],
  [storedPipelineSchema, 'StoredPipeline'],
  [dataFileSchema, 'DataFile'],
  [errorBodySchema, 'Error'],
]);

function printSchema(schema: z.core.$ZodType, defined?: z.core.$ZodType): Json {
  const { $schema, ...json } = z.toJSONSchema(schema, {
    io: 'input',
    override({ zodSchema, jsonSchema }) {
      // The format says it, more readably than the pattern.
      if (jsonSchema.format === 'date-time') delete jsonSchema.pattern;
      const name = zodSchema === defined ? undefined : COMPONENTS.get(zodSchema);
      if (!name) return;
      for (const key of Object.keys(jsonSchema)) Reflect.deleteProperty(jsonSchema, key);
      jsonSchema.$ref = `#/components/schemas/${name}`;
    },
  });
  return json;
}

function content(body: NonNullable<Route['body']>): Json {
  if (body === 'bytes') return { 'application/octet-stream': {} };
  return { 'application/json': { schema: printSchema(body === 'text' ? savedPipelineSchema : body) } };
}

function parameters(place: 'path' | 'query', object: z.ZodObject | undefined): Json[] {
  return Object.entries<z.ZodType>(object?.shape ?? {}).map(([name, schema]) => ({
    name,
    in: place,
    required: !schema.safeParse(undefined).success,
    schema: printSchema(schema),
  }));
}

function responses({ response, status, errors = [] }: Route): Json {
  const failure = (description: string): Json => ({ description, content: content(errorBodySchema) });
  const codesOf = (wanted: number): string => errors.filter((code) => ERROR_STATUS[code] === wanted).join(', ');
  return {
    [response ? (status ?? 200) : 204]: { description: 'Done', content: response && content(response) },
    ...Object.fromEntries(errors.map((code) => [ERROR_STATUS[code], failure(codesOf(ERROR_STATUS[code]))])),
    default: failure('An error that any route can give'),
  };
}

export function openApiDocument(): Json {
  const paths: Record<string, Json> = {};
  for (const [tag, group] of Object.entries<Routes>(ROUTE_GROUPS)) {
    for (const [operationId, route] of Object.entries(group)) {
      (paths[route.path.replace(/:(\w+)/g, '{$1}')] ??= {})[route.method] = {
        operationId,
        tags: [tag],
        summary: route.summary,
        parameters: [...parameters('path', route.params), ...parameters('query', route.query)],
        requestBody: route.body && { required: true, content: content(route.body) },
        responses: responses(route),
      };
    }
  }
  const schemas = Array.from(COMPONENTS, ([schema, name]) => [name, printSchema(schema, schema)]);
  return {
    openapi: '3.1.0',
    info: { title: 'Gemline', version: VERSION },
    // Only a server that others can reach asks for the token.
    security: [{}, { accessToken: [] }],
    paths,
    components: {
      schemas: Object.fromEntries(schemas),
      securitySchemes: { accessToken: { type: 'http', scheme: 'bearer' } },
    },
  };
}
