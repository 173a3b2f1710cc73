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

/** Pairs of gems of which the first belongs above the second. A pair that contradicts an earlier one is left out. */
function portOrders(pipeline: Pipeline): Gem[][] {
  const find = gemFinder(pipeline);
  const rows = pipeline.gems.flatMap((gem) => [
    gem.inputs.flatMap((ref) => find(ref) ?? []),
    outputRefs(gem).flatMap((ref) => pipeline.gems.find(({ inputs }) => inputs.includes(ref)) ?? []),
  ]);
  const below = new Map<Gem, Gem[]>();
  const isAbove = (upper: Gem, lower: Gem): boolean => {
    const reached = new Set([upper]);
    for (const gem of reached) for (const next of below.get(gem) ?? []) reached.add(next);
    return reached.has(lower);
  };
  return rows.flatMap((row) =>
    row.slice(1).flatMap((lower, index) => {
      const upper = row[index];
      if (isAbove(lower, upper)) return [];
      below.set(upper, [...(below.get(upper) ?? []), lower]);
      return [[upper, lower]];
    }),
  );
}

/** Up to this many gems side by side can be read on a laptop. */
const COLUMNS_IN_A_LINE = 6;
/** About the canvas's width over its height. */
const ASPECT = 2.6;

/** Breaks a long pipeline into lines, as text is, where that lets it be shown larger. */
function wrapped(gems: readonly Gem[], sizeOf: (gem: Gem) => NodeSize): readonly Gem[] {
  const step = NODE_SPACING.width + NODE_SPACING.gapX;
  const boxes = gems.map((gem) => ({
    column: Math.round((gem.position?.x ?? 0) / step),
    top: gem.position?.y ?? 0,
    ...sizeOf(gem),
  }));
  const columns = Math.max(0, ...boxes.map(({ column }) => column)) + 1;
  const inLines = (perLine: number): { shifts: number[]; size: number } => {
    let bottom = 0;
    const shifts = Array.from({ length: Math.ceil(columns / perLine) }, (_, line) => {
      const own = boxes.filter(({ column }) => Math.floor(column / perLine) === line);
      const shift = bottom - Math.min(...own.map(({ top }) => top));
      if (own.length > 0)
        bottom = Math.max(...own.map(({ top, height }) => top + height)) + shift + 2 * NODE_SPACING.gapY;
      return shift;
    });
    return { shifts, size: Math.max(perLine * step, bottom * ASPECT) };
  };
  if (columns <= COLUMNS_IN_A_LINE) return gems;
  const widths = Array.from({ length: Math.min(columns, 60) - 3 }, (_, index) => index + 4);
  const perLine = [columns, ...widths.reverse()].reduce((best, width) =>
    inLines(width).size < inLines(best).size ? width : best,
  );
  const { shifts } = inLines(perLine);
  return gems.map((gem, index) => {
    const { column, top } = boxes[index];
    return { ...gem, position: { x: (column % perLine) * step, y: top + shifts[Math.floor(column / perLine)] } };
  });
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
  // Edges into one gem, or out of one, keep the order of its ports, so that they do not cross there.
  const rankOf = (key: string): number | undefined => graph.node(key).rank;
  dagre.layout(graph);
  const constraints = portOrders(pipeline)
    .map((pair) => pair.map((gem) => keys.get(gem) as string))
    .flatMap(([left, right]) => (rankOf(left) === rankOf(right) ? { left, right } : []));
  if (constraints.length > 0) dagre.layout(graph, { constraints });
  const gems = [...keys].map(([gem, key]): Gem => {
    const { x, y, width, height } = graph.node(key);
    return { ...gem, position: { x: Math.round(x - width / 2), y: Math.round(y - height / 2) } };
  });
  return { ...pipeline, gems: [...wrapped(gems, sizeOf)] };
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
