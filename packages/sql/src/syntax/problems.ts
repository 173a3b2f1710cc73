import { AnalysisError, type CodeTable, type Span } from '@gemline/expr/internal';

// prettier-ignore
export const SQL_CODES = {
  'import-unsupported': ['warning', 'A part of a script cannot become gems.', 'It stays as SQL, or in a note.'],
  'import-review': ['warning', 'An imported gem needs a look.', 'Do what the message says.'],
  'invalid-query': ['error', 'Spark refuses the query.', 'Correct it at the place that is marked.'],
  'query-limit': ['error', 'A script is too long, or a statement has too many parts.', 'Split it.'],
  'unknown-table': ['error', 'A query reads a table that is no input of its gem.', 'Connect the gem of that name.'],
} as const satisfies CodeTable;

declare module '@gemline/expr/internal' {
  interface CodeTables {
    readonly sql: typeof SQL_CODES;
  }
}

/** Far above real scripts. Brackets nest as deeply as in an expression. */
export const SQL_LIMITS = {
  /** Characters in a script. */
  length: 1_000_000,
  /** Tables, CTEs and SELECTs in one statement. */
  parts: 1_000,
  /** Grouping sets of one GROUP BY, as in Spark. */
  groupingSets: 4_096,
  /** Parts of an expression, once the aliases in it are written out. */
  expressionParts: 50_000,
} as const;

/** Spark may well run this, and it has no translation. */
export class Untranslatable extends Error {
  constructor(
    /** What stands in the way, as the subject of a sentence: "A recursive CTE". */
    readonly what: string,
    public span?: Span,
  ) {
    super(what);
  }
}

export function invalidQuery(message: string, span?: Span): AnalysisError {
  return new AnalysisError('invalid-query', message, span);
}

export function overLimit(subject: string, limit: number, unit: string, span?: Span): AnalysisError {
  const message = `${subject} may have up to ${limit.toLocaleString('en-US')} ${unit}. Split it.`;
  return new AnalysisError('query-limit', message, span);
}
