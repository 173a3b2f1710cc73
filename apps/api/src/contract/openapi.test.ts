import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { pipelineJsonSchema } from '../pipeline-json-schema';
import { openApiDocument } from './openapi';

const published = (name: string) => readFileSync(new URL(`../../../../docs/${name}`, import.meta.url), 'utf8');

test.each([
  ['openapi.json', openApiDocument],
  ['pipeline.schema.json', pipelineJsonSchema],
])('docs/%s is up to date', (name, generate) => {
  expect(JSON.parse(published(name)), 'Run: npm run schemas').toEqual(generate());
});

test('every reference in the OpenAPI document leads to a schema', () => {
  const { components } = JSON.parse(published('openapi.json'));
  const references = new Set(published('openapi.json').match(/(?<="\$ref": ")[^"]+/g));
  expect(references).toEqual(new Set(Object.keys(components.schemas).map((name) => `#/components/schemas/${name}`)));
});
