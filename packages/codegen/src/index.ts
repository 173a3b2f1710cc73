export * from './export-error';
export * from './files/generate-file';
export { LANGUAGES, type Language } from './syntax/dialect';
export * from './files/generate-notebook';
export * from './project/generate-project';
export * from './project/project-file';
export * from './spark-releases';
export * from './project/manifest';
export type {} from './diagnostics/codes';
