export { measureJson } from '../file/file-size';
export { parseStoredPipeline } from '../file/validate-pipeline';
