import { ESLint } from 'eslint';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readPage } from '../support/manual';

const eslint = new ESLint();

async function complaints(filePath: string, code: string): Promise<string[]> {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.filter(({ ruleId }) => ruleId === 'gemline/floors').map(({ message }) => message);
}

test.each([
  [
    'upward',
    'packages/gems/src/model/new.ts',
    "export { kindOf } from '../kinds/registry';",
    '"model" may import only',
  ],
  [
    'of a type',
    'packages/expr/src/types/new.ts',
    "export type { Expr } from '../tree/expr';",
    '"types" may import only',
  ],
  ['between features', 'apps/web/src/features/code/new.ts', "void import('../runs/store');", '"code" may import only'],
  ['from a folder without a floor', 'apps/api/src/new/new.ts', "import '../limits';", 'Give "new" a floor'],
])('the linter finds an import %s', async (_, file, code, complaint) => {
  expect(await complaints(file, code)).toEqual([expect.stringContaining(complaint)]);
});

test('the linter allows an import from a lower floor', async () => {
  expect(await complaints('packages/gems/src/kinds/new.ts', "export { isBlank } from '../model';")).toEqual([]);
});

test.each([
  'packages/expr',
  'packages/sql',
  'packages/gems',
  'packages/runtime',
  'packages/codegen',
  'apps/api',
  'apps/web',
])('the manual shows the floors of %s', (folder) => {
  const floors: string[][] = JSON.parse(readFileSync(`${folder}/floors.json`, 'utf8'))['.'];
  const named = floors.map((floor) => floor.filter((name) => name !== '.' && name !== 'generated').join(', '));
  expect(readPage('architecture.md')).toContain(`| \`${folder}\` | ${named.filter(Boolean).join(' › ')} |`);
});
