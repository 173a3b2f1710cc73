import { CODEGEN_CODES } from '@gemline/codegen/internal';
import { EXPR_CODES, type CodeTable } from '@gemline/expr/internal';
import { GEM_CODES, SQL_CODES } from '@gemline/gems/internal';
import { RUNTIME_CODES } from '@gemline/runtime/internal';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { COMMAND_CODES } from './codes';

const PAGE = fileURLToPath(new URL('../../../../docs/diagnostics.md', import.meta.url));

const SECTIONS: Record<string, CodeTable> = {
  Expressions: EXPR_CODES,
  'Gems and the pipeline': GEM_CODES,
  SQL: SQL_CODES,
  'Data and data files': RUNTIME_CODES,
  'Export and runs': CODEGEN_CODES,
  'The command line': COMMAND_CODES,
};

const INTRODUCTION = `# Diagnostics

Look up a code that the editor or \`gemline check\` has shown. An error blocks the export. A warning or an info is advice,
which a gem can dismiss, except for \`preview-unsupported\`. Where a diagnostic has a fix, one click applies it, and so
does [\`gemline fix\`](cli.md#fix). \`npm run docs:diagnostics\` writes this page from the packages' tables of codes.`;

function section([title, table]: [string, CodeTable]) {
  const rows = Object.entries(table).map(([code, entry]) => `| \`${code}\` | ${entry.join(' | ')} |`);
  return [`## ${title}\n`, '| Code | Severity | Means | What to do |', '|---|---|---|---|', ...rows].join('\n');
}

test('docs/diagnostics.md is what `npm run docs:diagnostics` writes from the tables', async () => {
  await expect(`${[INTRODUCTION, ...Object.entries(SECTIONS).map(section)].join('\n\n')}\n`).toMatchFileSnapshot(PAGE);
});

test('each code is in one table', () => {
  const codes = Object.values(SECTIONS).flatMap((table) => Object.keys(table));
  expect(codes.filter((code, index) => codes.indexOf(code) !== index)).toEqual([]);
});
