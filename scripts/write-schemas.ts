// Writes the documents in docs/ that come from the zod schemas. A test fails while they are out of date.
import { writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { openApiDocument } from '../apps/api/src/contract/openapi';
import { pipelineJsonSchema } from '../apps/api/src/pipeline-json-schema';

const DOCUMENTS = { 'docs/openapi.json': openApiDocument(), 'docs/pipeline.schema.json': pipelineJsonSchema() };

for (const [filepath, document] of Object.entries(DOCUMENTS)) {
  writeFileSync(filepath, await format(JSON.stringify(document), { ...(await resolveConfig(filepath)), filepath }));
  console.log(`Wrote ${filepath}`);
}
