export { SCALA_MAIN_CLASS, generateFile, type GeneratedFile, type GeneratedFunction } from './files/generate-file';
export { generateNotebook, type GeneratedNotebook } from './files/generate-notebook';
export { ExportError } from './job/export-error';
export { generateProject, type GeneratedProject } from './project/generate-project';
export { MANIFEST_PATH, digestOf, manifestOf, type ProjectFile } from './project/project-files';
export { SPARK_RELEASES, type SparkRelease } from './project/spark-releases';
export { LANGUAGES, type Language } from './syntax/dialect';
export type {} from './diagnostics/codes';
