import dagre from '@dagrejs/dagre';
import { gemFinder, outputRefs } from '../analysis/graph';
import type { Gem, Pipeline } from '../model';
import { NODE_SPACING } from './placement';

export interface NodeSize {
  readonly width: number;
  readonly height: number;
}

const PORT_HEIGHT = 20;

function estimatedSize(gem: Gem): NodeSize {
  const ports = Math.max(outputRefs(gem).length, gem.inputs.length);
  return { width: NODE_SPACING.width, height: NODE_SPACING.height + (ports > 1 ? ports * PORT_HEIGHT : 0) };
}

/** Places every gem, from left to right along the edges. */
export function layOut(pipeline: Pipeline, sizeOf: (gem: Gem) => NodeSize = estimatedSize): Pipeline {
  const graph = new dagre.graphlib.Graph();
  graph.setGraph({ rankdir: 'LR', ranksep: NODE_SPACING.gapX, nodesep: NODE_SPACING.gapY });
  // Nodes are keyed by index, because the library keeps them in plain objects and an id may be `constructor`.
  const keys = new Map(pipeline.gems.map((gem, index) => [gem, `n${index}`]));
  const find = gemFinder(pipeline);
  for (const [gem, key] of keys) graph.setNode(key, { ...sizeOf(gem) });
  for (const [gem, key] of keys) {
    for (const above of gem.inputs.map(find)) {
      const from = above && keys.get(above);
      if (from) graph.setEdge(from, key, {});
    }
  }
  dagre.layout(graph);
  const gems = [...keys].map(([gem, key]): Gem => {
    const { x, y, width, height } = graph.node(key);
    return { ...gem, position: { x: Math.round(x - width / 2), y: Math.round(y - height / 2) } };
  });
  return { ...pipeline, gems };
}

/** Gives a position to each gem that has none, below those that have. */
export function placeUnplaced(pipeline: Pipeline): Pipeline {
  const unplaced = pipeline.gems.filter(({ position }) => !position);
  if (unplaced.length === 0) return pipeline;
  const bottoms = pipeline.gems.flatMap((gem) =>
    gem.position ? [gem.position.y + estimatedSize(gem).height + NODE_SPACING.gapY] : [],
  );
  const top = Math.max(0, ...bottoms);
  const placed = layOut({ ...pipeline, gems: unplaced }).gems;
  const gems = pipeline.gems.map((gem): Gem => {
    const position = placed[unplaced.indexOf(gem)]?.position;
    return position ? { ...gem, position: { x: position.x, y: position.y + top } } : gem;
  });
  return { ...pipeline, gems };
}
