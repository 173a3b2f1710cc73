import { generateFile, generateNotebook } from '@gemline/codegen';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { scratchFolder } from '../support/cli';
import { ALL_CASES } from '../support/export/all-cases';
import { PROJECT_CASE } from '../support/export/project-case';
import { complaints, runTool } from '../support/export/python-tools';
import { WRITE_CASES } from '../support/export/write-cases';
import { previewOf, writeProject } from '../support/export/write-exports';

const scratch = scratchFolder();
afterAll(scratch.remove);

beforeAll(async () => {
  mkdirSync(path.join(scratch.path, 'files'));
  for (const [index, pipeline] of [PROJECT_CASE, ...Object.values(ALL_CASES), ...WRITE_CASES].entries()) {
    const { analysis } = await previewOf(pipeline);
    writeFileSync(path.join(scratch.path, 'files', `job_${index}.py`), generateFile(analysis, 'python').code);
    writeFileSync(path.join(scratch.path, `job_${index}.ipynb`), generateNotebook(analysis, 'python').content);
    await writeProject(pipeline, 'python', path.join(scratch.path, `project_${index}`));
  }
});

test('ruff has no objection to any file, project or notebook', async () => {
  expect(complaints(await runTool('ruff', ['check', '--output-format', 'concise', '.'], scratch.path))).toBe('');
});

test('ruff format would change nothing', async () => {
  const result = await runTool('ruff', ['format', '--diff', '.'], scratch.path);
  expect(complaints(result)).toBe('');
  expect(result.stderr).toMatch(/\d{3} files already formatted/);
});

test('strict mypy accepts every file, and a project with its tests', async () => {
  const result = await runTool('mypy', ['src', 'tests', '../files'], path.join(scratch.path, 'project_0'));
  expect(complaints(result)).toBe('');
});
