import { usePreferences } from '../../ui/page/preferences';
import type { Editor } from '../document/store';
import { canvasOf, useCanvas } from './store';

/** A smaller pipeline fits on the screen, where a minimap would only cover it. */
const SHOWN_FROM_NODES = 10;

export const MINIMAP_SIZE = { width: 132, height: 80 } as const;

function isLarge({ nodes }: { readonly nodes: readonly unknown[] }): boolean {
  return nodes.length >= SHOWN_FROM_NODES;
}

export function showsMinimap(editor: Editor): boolean {
  return usePreferences.getState().minimap ?? isLarge(canvasOf(editor).getState());
}

export function useShowsMinimap(): boolean {
  const byDefault = useCanvas(isLarge);
  return usePreferences((state) => state.minimap) ?? byDefault;
}
