export * from './columns/build-column';
export {
  type Int32Column,
  type Float64Column,
  type Int64Column,
  type DictionaryColumn,
  type BoxedColumn,
  type UnavailableColumn,
  type Column,
  type Table,
} from './columns/column';
export * from './columns/read-column';
export * from './sources/files/file-access';
export type { Cause, Undetermined, UndeterminedColumn } from './nondeterminism/nondeterminism';
export { profileColumn, type ColumnProfile, type HistogramBin } from './inspect/profile-column';
export * from './inspect/window-inspection';
export * from './session/preview';
export { type LoadOptions, SourceLoader } from './sources/source-loader';
export * from './sources/clean-copy';
export { SOURCE_LIMITS } from './sources/errors/source-limits';
export * from './cache/result-cache';
export { take, takeColumn } from './columns/take';
export * from './inspect/find-undetermined';
export * from './inspect/inspect-windows';
export type { SortColumn } from './keys/encode-key';
export { sortRows } from './keys/sort-rows';
export { PREVIEW_LIMITS } from './errors/limits';
export * from './session/run-analysis';
export { evaluate } from './released';
export * from './errors/row-error';
export * from './capture/capture-gems';
export { SourceError } from './sources/errors/source-error';
export type {} from './diagnostics/codes';
export * from './sources/source-sample';
export type { PositionRange } from './windows/window-layout';
