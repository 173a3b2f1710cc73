// How reading a sample fails, and what it reports.
export * from './read-log';
export * from './source-error';
export * from './source-limits';
