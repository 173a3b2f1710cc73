import type { CodeTable } from '@gemline/expr/internal';

// prettier-ignore
export const CODEGEN_CODES = {
  'run-failed': ['error', 'The job failed on Spark.', "See the cause in the message, and the run's log."],
  'unknown-schema': ['error', "A Source's columns are not known yet.", 'Give it a sample file, or declare its columns.'],
} as const satisfies CodeTable;

declare module '@gemline/expr/internal' {
  interface CodeTables {
    readonly codegen: typeof CODEGEN_CODES;
  }
}
