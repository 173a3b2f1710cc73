import { usePreferences } from '../../ui/page/preferences';
import { useCanvas } from '../../state/canvas/store';

/** A smaller pipeline fits on the screen, where a minimap would only cover it. */
const SHOWN_FROM_NODES = 10;

export const MINIMAP_SIZE = { width: 132, height: 80 } as const;

function isLarge({ nodes }: { readonly nodes: readonly unknown[] }): boolean {
  return nodes.length >= SHOWN_FROM_NODES;
}

export function showsMinimap(): boolean {
  return usePreferences.getState().minimap ?? isLarge(useCanvas.getState());
}

export function useShowsMinimap(): boolean {
  const byDefault = useCanvas(isLarge);
  return usePreferences((state) => state.minimap) ?? byDefault;
}
