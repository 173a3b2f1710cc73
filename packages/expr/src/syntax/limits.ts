export const LIMITS = {
  /** Characters in one expression. */
  length: 100_000,
  /** Levels of calls, operators and brackets, one inside another. */
  nesting: 200,
  /** Parts of an expression, once forms such as `CASE x WHEN` are written out. */
  nodes: 200_000,
} as const;
