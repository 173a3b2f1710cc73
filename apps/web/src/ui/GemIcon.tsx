import { kindOf, type Gem, type GemCategory } from '@gemline/gems';
import {
  ArrowDownWideNarrow,
  Blend,
  Boxes,
  BookOpenText,
  BrushCleaning,
  EqualApproximately,
  GitCompareArrows,
  ListChecks,
  Scissors,
  SquareFunction,
  TextCursorInput,
  CircleHelp,
  ListOrdered,
  Code,
  DatabaseZap,
  Columns3,
  CopyMinus,
  Dices,
  FileInput,
  FileOutput,
  Funnel,
  ListEnd,
  ListTree,
  Merge,
  PanelsTopLeft,
  Rows3,
  ShieldCheck,
  Sigma,
  Split,
  Table2,
  TableProperties,
  type LucideIcon,
} from 'lucide-react';
import type { ReactElement } from 'react';
import { IconTile, type Tone } from '.';

const GEM_ICONS: Readonly<Record<Gem['type'], LucideIcon>> = {
  Source: FileInput,
  Table: Table2,
  Target: FileOutput,
  WindowFunction: PanelsTopLeft,
  BulkColumnExpressions: SquareFunction,
  BulkColumnRename: TextCursorInput,
  ColumnParser: Scissors,
  CompareColumns: GitCompareArrows,
  DataCleansing: BrushCleaning,
  DynamicSelect: ListChecks,
  FuzzyMatch: EqualApproximately,
  Lookup: BookOpenText,
  Placeholder: CircleHelp,
  Reformat: Columns3,
  SchemaTransform: TableProperties,
  Filter: Funnel,
  Aggregate: Sigma,
  OrderBy: ArrowDownWideNarrow,
  Deduplicate: CopyMinus,
  Limit: ListEnd,
  FlattenSchema: ListTree,
  Unpivot: Rows3,
  Join: Merge,
  Sequence: ListOrdered,
  SetOperation: Blend,
  RowDistributor: Split,
  DataQualityCheck: ShieldCheck,
  SampleRows: Dices,
  Repartition: Boxes,
  SQLStatement: DatabaseZap,
  Script: Code,
};

const CATEGORY_TONES: Readonly<Record<GemCategory, Tone>> = {
  'Input and output': 'success',
  Transform: 'accent',
  Clean: 'warning',
  'Combine and split': 'info',
  Advanced: 'neutral',
};

interface GemIconProps {
  readonly type: Gem['type'];
  readonly size?: number;
  readonly isIdle?: boolean;
}

/** A gem's icon, in the colour of its category. */
export function GemIcon({ type, size, isIdle }: GemIconProps): ReactElement {
  return (
    <IconTile
      icon={GEM_ICONS[type]}
      tone={isIdle ? 'neutral' : CATEGORY_TONES[kindOf({ type }).category]}
      size={size}
    />
  );
}
