import type { Gem } from '@gemline/gems';
import type { ComponentType } from 'react';
import type { FormProps } from './fields';
import { AggregateForm } from './gems/AggregateForm';
import {
  BulkColumnExpressionsForm,
  BulkColumnRenameForm,
  DataCleansingForm,
  DynamicSelectForm,
} from './gems/bulk-forms';
import { ColumnParserForm } from './gems/ColumnParserForm';
import { DataQualityCheckForm } from './gems/DataQualityCheckForm';
import { DeduplicateForm } from './gems/DeduplicateForm';
import { FilterForm } from './gems/FilterForm';
import { FlattenSchemaForm } from './gems/FlattenSchemaForm';
import { JoinForm } from './gems/JoinForm';
import { LimitForm } from './gems/LimitForm';
import { CompareColumnsForm, FuzzyMatchForm, LookupForm } from './gems/matching-forms';
import { OrderByForm } from './gems/OrderByForm';
import { PlaceholderForm } from './gems/PlaceholderForm';
import { ReformatForm } from './gems/ReformatForm';
import { RepartitionForm } from './gems/RepartitionForm';
import { RowDistributorForm } from './gems/RowDistributorForm';
import { SampleRowsForm } from './gems/SampleRowsForm';
import { SchemaTransformForm } from './gems/SchemaTransformForm';
import { ScriptForm } from './gems/ScriptForm';
import { SequenceForm } from './gems/SequenceForm';
import { SetOperationForm } from './gems/SetOperationForm';
import { SqlStatementForm } from './gems/SqlStatementForm';
import { TableForm } from './gems/TableForm';
import { UnpivotForm } from './gems/UnpivotForm';
import { SourceForm } from './source/SourceForm';
import { TargetForm } from './target/TargetForm';
import { WindowForm } from './window/WindowForm';

export const GEM_FORMS: { readonly [Type in Gem['type']]: ComponentType<FormProps<Type>> } = {
  Aggregate: AggregateForm,
  BulkColumnExpressions: BulkColumnExpressionsForm,
  BulkColumnRename: BulkColumnRenameForm,
  ColumnParser: ColumnParserForm,
  CompareColumns: CompareColumnsForm,
  DataCleansing: DataCleansingForm,
  DataQualityCheck: DataQualityCheckForm,
  Deduplicate: DeduplicateForm,
  DynamicSelect: DynamicSelectForm,
  Filter: FilterForm,
  FlattenSchema: FlattenSchemaForm,
  FuzzyMatch: FuzzyMatchForm,
  Join: JoinForm,
  Limit: LimitForm,
  Lookup: LookupForm,
  OrderBy: OrderByForm,
  Placeholder: PlaceholderForm,
  Reformat: ReformatForm,
  Repartition: RepartitionForm,
  RowDistributor: RowDistributorForm,
  SampleRows: SampleRowsForm,
  SchemaTransform: SchemaTransformForm,
  SQLStatement: SqlStatementForm,
  Script: ScriptForm,
  Sequence: SequenceForm,
  SetOperation: SetOperationForm,
  Source: SourceForm,
  Table: TableForm,
  Target: TargetForm,
  Unpivot: UnpivotForm,
  WindowFunction: WindowForm,
};
