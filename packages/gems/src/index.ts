export {
  type GemOutput,
  type GemInput,
  type ColumnUse,
  type FieldFacts,
  type AnalyzedGem,
  type Analysis,
} from './analysis/analysis';
export * from './diagnostics/diagnostic';
export * from './plan/io';
export * from './plan/plan';
export * from './analysis/analyze-pipeline';
export * from './analysis/graph';
export * from './analysis/parameters';
export * from './edit/clipboard';
export { pathKey, valueAt, withValueAt, type ConfigPath } from './model/config-path';
export * from './edit/connections';
export * from './edit/fixes';
export {
  gemIds,
  createGem,
  describeGem,
  addGems,
  removeGems,
  renameRefusal,
  renameGem,
  configureGem,
} from './edit/gems';
export * from './edit/lay-out';
export * from './edit/placement';
export * from './edit/rename-column';
export { columnConfig, frameConfig, list, orderKeyConfig, targetConfig, text } from './model/config-parts';
export type { BoundConfig, ColumnDeclaration, FrameConfig, OrderKey, TargetExpression } from './model/config-parts';
export { parsePipeline, parsePipelineText, serializePipeline, type ParsedPipeline } from './file/parse-pipeline';
export { pipelineSchema } from './file/pipeline-schema';
export { emptyPipeline, FORMAT_VERSION } from './model/pipeline';
export type { Fix, Gem, GemOf, Note, Parameter, Pipeline, Position } from './model/pipeline';
export * from './kinds/rules/gem-kind';
export { GEM_KINDS, GEM_TYPES, kindOf, type GemConfig, type GemType } from './kinds/registry';
export * from './kinds/window/spec/describe-frame';
export * from './kinds/window/spec/frames';
export * from './kinds/window/spec/window-config';
export { PIPELINE_LIMITS } from './model/limits';
export * from './model/names';
export * from './plan/walk-plan';
export * from './kinds/window/paste-over';
export * from './recipes/recipe';
export * from './recipes/window-recipes';
export * from './kinds/advice/likely-keys';
export { replacementChain } from './kinds/advice/replacement-chain';
export { showsOrder } from './kinds/advice/order-dependence';
export { withOverClauses, writtenWindowCalls, type OverClause } from './kinds/window/spec/over-clause';
export { removesDuplicates } from './kinds/set-operation';
export { nullsOf } from './kinds/rules/order-keys';
export type { QualityCheck } from './kinds/data-quality-check';
export type { FlattenStep } from './kinds/flatten-schema';
export type { SchemaStep } from './kinds/schema-transform';
export type { Cell } from './kinds/rules/cell-value';
export * from './kinds/formats/source-config';
export {
  type FileFormat,
  type SourceFormat,
  FORMAT_LABELS,
  formatNamed,
  extensionOf,
  isFileFormat,
  isTableFormat,
  formatOfPath,
  isUri,
} from './kinds/formats/source-formats';
export * from './kinds/formats/source-facts';
export * from './kinds/source/source-location';
export * from './kinds/formats/read-options';
export * from './kinds/source/declared-reading';
export * from './kinds/source/detected-config';
export * from './analysis/data-files';
export * from './kinds/source/value-formats';
export * from './model/wildcards';
export * from './kinds/target/target-config';
export { defaultDriver } from './kinds/source/connection';
export { SECRET_ADVICE, holdsSecret } from './kinds/source/secrets';
export { escapeRuntimeText } from './kinds/source/runtime-text';
export * from './plan/captured-gem';
export type {} from './diagnostics/codes';
