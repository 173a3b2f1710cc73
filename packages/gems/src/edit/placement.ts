import type { Gem, Pipeline, Position } from '../model';

/** The room that a node takes on the canvas, and the gaps between nodes. */
export const NODE_SPACING = { width: 200, height: 64, gapX: 72, gapY: 40 } as const;

const STEP_X = NODE_SPACING.width + NODE_SPACING.gapX;
const STEP_Y = NODE_SPACING.height + NODE_SPACING.gapY;

function moved({ x, y }: Position, columns: number, rows = 0): Position {
  return { x: x + columns * STEP_X, y: y + rows * STEP_Y };
}

/** Shifts the gems right of `gem`, and gives the positions of a chain that starts at it and is `extra` gems longer. */
export function makeRoomFor(
  pipeline: Pipeline,
  { position }: Gem,
  extra: number,
): { gems: readonly Gem[]; positions: readonly Position[] } {
  if (!position) return { gems: pipeline.gems, positions: [] };
  return {
    gems: pipeline.gems.map((gem) =>
      extra > 0 && gem.position && gem.position.x > position.x ? { ...gem, position: moved(gem.position, extra) } : gem,
    ),
    positions: Array.from({ length: extra + 1 }, (_, index) => moved(position, index)),
  };
}

/** Free positions for a row of `count` gems to the right of `gem`, as near to its height as they fit. */
export function positionsAfter(pipeline: Pipeline, { position }: Gem, count: number): Position[] {
  if (!position) return [];
  const isFree = ({ x, y }: Position): boolean =>
    pipeline.gems.every(
      (gem) =>
        !gem.position || Math.abs(gem.position.x - x) >= NODE_SPACING.width || Math.abs(gem.position.y - y) >= STEP_Y,
    );
  for (let row = 0; ; row++) {
    const positions = Array.from({ length: count }, (_, index) => moved(position, index + 1, row));
    if (positions.every(isFree)) return positions;
  }
}
