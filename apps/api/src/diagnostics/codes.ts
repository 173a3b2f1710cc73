import type { CodeTable } from '@gemline/expr/internal';

export const COMMAND_CODES = {
  'file-exists': ['error', 'The file to write exists, with other content.', 'Move it, or add --force.'],
  'file-unreadable': ['error', 'The file named on the command line cannot be read.', 'Check its path and permissions.'],
  'unknown-gem': ['error', "The name given with --gem is no gem's.", 'Use one of those listed.'],
} as const satisfies CodeTable;

declare module '@gemline/expr/internal' {
  interface CodeTables {
    readonly api: typeof COMMAND_CODES;
  }
}
