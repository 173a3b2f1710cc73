import { MiniMap } from '@xyflow/react';
import type { ReactElement } from 'react';
import { MINIMAP_SIZE, useShowsMinimap } from '../../state/canvas/minimap';

export function CanvasMinimap(): ReactElement | null {
  return useShowsMinimap() ? <MiniMap pannable zoomable ariaLabel="Minimap" style={MINIMAP_SIZE} /> : null;
}
