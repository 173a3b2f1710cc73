export { detectSource, withCleanCopy } from './detect-source';
export { uploadData } from './upload-data';
