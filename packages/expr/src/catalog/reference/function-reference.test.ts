import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { expect, test } from 'vitest';
import { FUNCTIONS } from '../catalog';
import { functionReference } from './function-reference';

const PAGE = fileURLToPath(new URL('../../../../../docs/functions.md', import.meta.url));

test('docs/functions.md is what `npm run docs:functions` writes from the catalog', async () => {
  const page = await format(functionReference(FUNCTIONS), { ...(await resolveConfig(PAGE)), filepath: PAGE });
  await expect(page).toMatchFileSnapshot(PAGE);
});
