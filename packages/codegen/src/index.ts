export * from './export-error';
export * from './files/generate-file';
export { LANGUAGES, type Language } from './syntax/dialect';
