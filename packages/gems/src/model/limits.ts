/** Far above real use. They keep a stray or hostile file from stalling the editor. */
export const PIPELINE_LIMITS = { gems: 2_000, columns: 5_000, inputs: 64 } as const;

/** They are checked before a file is validated, which takes many times its size in memory. */
export const FILE_LIMITS = {
  /** Texts, numbers, lists and objects in the whole file. */
  values: 5_000_000,
  nesting: 100,
  tableRows: 1_000_000,
  tableCells: 10_000_000,
  /** Of any other list, such as columns, keys, options, parameters or notes. */
  listEntries: 10_000,
  /** Of all those lists together. */
  allListEntries: 500_000,
} as const;
