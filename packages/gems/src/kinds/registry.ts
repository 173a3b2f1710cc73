import type { Gem } from '../model';
import { aggregateGem } from './aggregate/aggregate';
import { bulkColumnExpressionsGem } from './bulk/bulk-column-expressions';
import { bulkColumnRenameGem } from './bulk/bulk-column-rename';
import { columnParserGem } from './bulk/column-parser';
import { dataCleansingGem } from './bulk/data-cleansing';
import { dynamicSelectGem } from './bulk/dynamic-select';
import { dataQualityCheckGem } from './data-quality-check';
import { deduplicateGem } from './deduplicate';
import { filterGem } from './filter';
import { flattenSchemaGem } from './flatten-schema';
import { compareColumnsGem } from './joins/compare-columns';
import { fuzzyMatchGem } from './joins/fuzzy-match';
import { joinGem } from './joins/join';
import { lookupGem } from './joins/lookup';
import { limitGem } from './limit';
import { orderByGem } from './order-by';
import { placeholderGem } from './placeholder';
import { reformatGem } from './reformat';
import { repartitionGem } from './repartition';
import { rowDistributorGem } from './row-distributor';
import type { GemKind } from './rules';
import { sampleRowsGem } from './sample-rows';
import { schemaTransformGem } from './schema-transform';
import { scriptGem } from './script';
import { sequenceGem } from './sequence';
import { setOperationGem } from './set-operation';
import { sourceGem } from './source/source';
import { sqlStatementGem } from './sql-statement';
import { tableGem } from './table';
import { targetGem } from './target/target';
import { unpivotGem } from './unpivot';
import { windowFunctionGem } from './window/window-function';

/** Every type of gem, in the palette's order. */
export const GEM_KINDS = {
  Source: sourceGem,
  Table: tableGem,
  Sequence: sequenceGem,
  Target: targetGem,
  WindowFunction: windowFunctionGem,
  Reformat: reformatGem,
  SchemaTransform: schemaTransformGem,
  Filter: filterGem,
  Aggregate: aggregateGem,
  OrderBy: orderByGem,
  Deduplicate: deduplicateGem,
  Limit: limitGem,
  FlattenSchema: flattenSchemaGem,
  Unpivot: unpivotGem,
  Join: joinGem,
  Lookup: lookupGem,
  FuzzyMatch: fuzzyMatchGem,
  CompareColumns: compareColumnsGem,
  SetOperation: setOperationGem,
  RowDistributor: rowDistributorGem,
  DataQualityCheck: dataQualityCheckGem,
  DataCleansing: dataCleansingGem,
  ColumnParser: columnParserGem,
  BulkColumnExpressions: bulkColumnExpressionsGem,
  BulkColumnRename: bulkColumnRenameGem,
  DynamicSelect: dynamicSelectGem,
  SampleRows: sampleRowsGem,
  Repartition: repartitionGem,
  SQLStatement: sqlStatementGem,
  Script: scriptGem,
} as const;

export type GemType = keyof typeof GEM_KINDS;

export type GemConfig<Type extends GemType> = Type extends unknown
  ? (typeof GEM_KINDS)[Type] extends GemKind<infer Config>
    ? Config
    : never
  : never;

declare module '../model/pipeline' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- Only an interface can add to another.
  interface GemConfigs extends RegisteredConfigs {}
}
type RegisteredConfigs = { [Type in GemType]: GemConfig<Type> };

export const GEM_TYPES = Object.keys(GEM_KINDS) as GemType[];

export function isGemType(type: string): type is GemType {
  return Object.hasOwn(GEM_KINDS, type);
}

/** A gem's kind, to be given that same gem's config. */
export function kindOf({ type }: Pick<Gem, 'type'>): GemKind<unknown> {
  return (isGemType(type) ? GEM_KINDS[type] : placeholderGem) as GemKind<unknown>;
}
