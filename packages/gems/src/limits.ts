/** Far above real use. They keep a stray or hostile file from stalling the editor. */
export const PIPELINE_LIMITS = { gems: 2_000, columns: 5_000, inputs: 64 } as const;
