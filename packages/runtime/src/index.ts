export * from './columns/build-column';
export * from './columns/column';
export * from './columns/read-column';
export * from './file-access';
export * from './determinism/undetermined';
export * from './inspect/column-profile';
export * from './inspect/window-inspection';
export * from './session/preview';
