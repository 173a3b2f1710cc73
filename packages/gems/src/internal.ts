// The released entry, and what Gemline's other packages need beyond it. It is not offered to other programs.
export * from './index';
export { measureJson } from './file/file-size';
export { parseStoredPipeline, savedForm } from './file/parse-pipeline';
export { removeSecrets } from './file/remove-secrets';
export { PARAMETER_SECRET_ADVICE, findSecretsInDefault } from './kinds/source/secrets';
export * from './kinds/source/spelled-values';
export { storedValueOf } from './kinds/source/stored-values';
export { writeHazards, type WriteHazard } from './analysis/write-hazards';
export { offersPartitionChoice, replacesWrittenPartitions } from './kinds/target/write-mode';
export { declaredFields, usesRegex } from './analysis/declared-fields';
export { GEM_CODES } from './diagnostics/codes';
export { combinedTraits, traitsOf, type PlanTraits } from './plan/traits';
export { gemTraits } from './analysis/analysis';
export { savedPipelineSchema } from './file/pipeline-schema';

export { removeFromChain } from './edit/gems';

export * from './builders';
export { COLUMN_VALUE } from './kinds/bulk/bulk-column-expressions';
export type { KeyConfig } from './kinds/joins/join-keys';
export { selectedColumns, type ColumnSelection } from './kinds/rules';
export { familyOf, FAMILIES, type Family } from './model';

export { importSql, turnIntoGems, type SqlImport } from './edit/import-sql';
export { mentionedNames, SQL_CODES, SQL_LIMITS, type FoundTable } from '@gemline/sql/internal';

export { fieldOf } from './plan';
