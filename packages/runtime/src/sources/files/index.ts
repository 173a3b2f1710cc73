// Finding files, and reading their bytes and text.
export * from './byte-chunks';
export * from './detect-format';
export * from './file-access';
export * from './guarded-access';
export * from './gzip-size';
export * from './list-parts';
export * from './text-chunks';
