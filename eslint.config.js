import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';
import { floorsRule } from './scripts/lint/floors.js';
import { fromRoot } from './scripts/project.js';

const TESTS = ['**/*.test.{ts,tsx}', '**/*.spec.ts'];

/** The workspaces that each workspace may import. */
const MAY_IMPORT = {
  'packages/expr': [],
  'packages/sql': ['expr'],
  'packages/gems': ['expr', 'sql'],
  'packages/runtime': ['expr', 'gems'],
  'packages/codegen': ['expr', 'gems'],
  'apps/web': ['expr', 'gems', 'runtime', 'codegen'],
  'apps/api': ['expr', 'gems', 'runtime', 'codegen', 'prisma'],
};

const GEMLINE_RULES = { rules: { floors: floorsRule } };

const importDirections = Object.entries(MAY_IMPORT).map(([folder, allowed]) => ({
  files: [`${folder}/src/**`],
  ignores: [...TESTS, '**/testing/**'],
  plugins: { gemline: GEMLINE_RULES },
  rules: {
    'gemline/floors': ['error', fromRoot(folder)],
    '@typescript-eslint/no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^@gemline/(?!(${allowed.join('|')})(/internal)?$)`,
            // The page takes the HTTP contract's types from the server, and none of its code.
            allowTypeImports: folder === 'apps/web',
            message: `${folder} may import only the public entries of: ${allowed.join(', ') || 'no workspace'}.`,
          },
          { regex: '^(\\.\\./)+.*\\bsrc/', message: 'Import another workspace by its name.' },
          ...(folder === 'apps/api' ? [] : [{ regex: '^node:', message: 'This code also runs in the browser.' }]),
        ],
      },
    ],
  },
}));

export default defineConfig(
  globalIgnores(['**/dist/', '**/generated/', 'workspace/', '**/test-results/', '**/playwright-report/']),
  js.configs.recommended,
  tseslint.configs.strict,
  {
    rules: {
      eqeqeq: 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: TESTS,
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: TESTS, rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  { files: ['**/*.js'], languageOptions: { globals: { console: 'readonly', process: 'readonly', URL: 'readonly' } } },
  {
    files: ['apps/web/src/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  importDirections,
);
