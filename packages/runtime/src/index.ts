export * from './columns/build-column';
export * from './columns/column';
export * from './columns/read-column';
export * from './file-access';
