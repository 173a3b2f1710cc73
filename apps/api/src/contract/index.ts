export type { ErrorBody, ErrorCode } from './errors';
export type * from './examples';
export type * from './files';
export type * from './history';
export type * from './pipelines';
export type * from './runs';
