import { MiniMap } from '@xyflow/react';
import type { ReactElement } from 'react';
import { usePreferences } from '../app/preferences';
import { useCanvas } from './store';

/** A smaller pipeline fits on the screen, where a minimap would only cover it. */
const SHOWN_FROM_NODES = 10;
const SIZE = { width: 132, height: 80 };

export function useShowsMinimap(): boolean {
  const isLarge = useCanvas((state) => state.nodes.length >= SHOWN_FROM_NODES);
  return usePreferences((state) => state.minimap) ?? isLarge;
}

export function CanvasMinimap(): ReactElement | null {
  return useShowsMinimap() ? <MiniMap pannable zoomable ariaLabel="Minimap" style={SIZE} /> : null;
}
