import { lazy, useEffect } from 'react';

/** The first preview has the line and the processor until then. */
const PRELOAD_AFTER_MS = 1_500;

// These hold the expression editor and the code generator, which the canvas need not wait for.
const LOADERS = {
  gemPanel: async () => ({ default: (await import('../../../features/forms/GemPanel')).GemPanel }),
  settings: async () => ({ default: (await import('../../../features/forms/PipelineSettings')).PipelineSettings }),
  recipes: async () => ({ default: (await import('../../../features/forms/RecipeDialog')).RecipeDialog }),
  code: async () => ({ default: (await import('../../../features/code/CodePanel')).CodePanel }),
};

export const GemPanel = lazy(LOADERS.gemPanel);
export const PipelineSettings = lazy(LOADERS.settings);
export const RecipeDialog = lazy(LOADERS.recipes);
export const CodePanel = lazy(LOADERS.code);

/** Fetches them before they are asked for, so that they open at once, and still open if the server goes down. */
export function usePreloadedParts(): void {
  useEffect(() => {
    const timer = setTimeout(() => Promise.allSettled(Object.values(LOADERS).map((load) => load())), PRELOAD_AFTER_MS);
    return () => clearTimeout(timer);
  }, []);
}
