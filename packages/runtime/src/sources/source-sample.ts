import type { SourceFacts } from '@gemline/gems';
import type { Table } from '../columns';

export const DEFAULT_SAMPLE_ROWS = 100_000;

export interface SourceSample {
  readonly facts: SourceFacts;
  readonly table?: Table;
  readonly sampled: boolean;
}
