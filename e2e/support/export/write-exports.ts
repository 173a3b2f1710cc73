import { generateProject, type GeneratedProject, type Language } from '@gemline/codegen';
import type { Pipeline } from '@gemline/gems';
import { PreviewSession, captureGems, type Preview } from '@gemline/runtime';
import { diskFiles } from '../../../apps/api/src/disk/disk-files';
import { exportToFolder } from '../../../apps/api/src/export/export-to-folder';
import { EXAMPLES_FOLDER } from './shipped-examples';

export { forSpark } from '../../../apps/api/src/cli/io/load-pipeline';

export function previewOf(pipeline: Pipeline): Promise<Preview> {
  return new PreviewSession(diskFiles(EXAMPLES_FOLDER)).run(pipeline);
}

export async function writeProject(pipeline: Pipeline, language: Language, folder: string): Promise<GeneratedProject> {
  const preview = await previewOf(pipeline);
  const project = generateProject(preview.analysis, language, await captureGems(preview));
  await exportToFolder({ kind: 'project', folder, files: project.files });
  return project;
}
