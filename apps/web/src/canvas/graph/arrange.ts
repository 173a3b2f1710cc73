import {
  gemFinder,
  insertOnEdge,
  NODE_SPACING,
  type Connection,
  type Gem,
  type Note,
  type Pipeline,
  type Position,
} from '@gemline/gems';
import type { Rect } from '@xyflow/react';
import type { Selection } from '../../editor/selection';
import { NOTE_SIZE } from './flow-elements';
import { gemSize } from './ports';

type Items = Pick<Selection, 'gems' | 'notes'>;

export const GRID = 8;
export const COLUMN_STEP = NODE_SPACING.width + NODE_SPACING.gapX;

export function snapped({ x, y }: Position): Position {
  return { x: Math.round(x / GRID) * GRID, y: Math.round(y / GRID) * GRID };
}

export function moveBy(pipeline: Pipeline, { gems, notes }: Items, offset: Position): Pipeline {
  const moved = <Item extends Gem | Note>(item: Item, ids: readonly string[]): Item =>
    item.position && ids.includes(item.id)
      ? { ...item, position: { x: item.position.x + offset.x, y: item.position.y + offset.y } }
      : item;
  return {
    ...pipeline,
    gems: pipeline.gems.map((gem) => moved(gem, gems)),
    notes: pipeline.notes?.map((note) => moved(note, notes)),
  };
}

/** The room that the given items take, or with `isAmong` false, that all the others take. */
export function boxesOf(pipeline: Pipeline, { gems, notes }: Items, isAmong = true): Rect[] {
  return [
    ...pipeline.gems
      .filter(({ id }) => gems.includes(id) === isAmong)
      .map((gem) => ({ x: 0, y: 0, ...gem.position, ...gemSize(gem) })),
    ...(pipeline.notes ?? [])
      .filter(({ id }) => notes.includes(id) === isAmong)
      .map(({ position, width = NOTE_SIZE.width, height = NOTE_SIZE.height }) => ({ ...position, width, height })),
  ];
}

/** Moves new items down, together, until they cover nothing else. */
export function settle(pipeline: Pipeline, items: Items): Pipeline {
  const [own, others] = [boxesOf(pipeline, items), boxesOf(pipeline, items, false)];
  const pairs = own.flatMap((box) =>
    others.filter(({ x, width }) => box.x < x + width && x < box.x + box.width).map((other) => ({ box, other })),
  );
  for (let drop = 0; ;) {
    const hit = pairs.find(
      ({ box, other }) => box.y + drop < other.y + other.height && other.y < box.y + drop + box.height,
    );
    if (!hit) return drop === 0 ? pipeline : moveBy(pipeline, items, { x: 0, y: drop });
    drop = hit.other.y + hit.other.height + NODE_SPACING.gapY - hit.box.y;
  }
}

/** Routes an edge through a gem, and puts the gem between its ends. What follows moves right if there is no room. */
export function insertBetween(pipeline: Pipeline, id: string, edge: Connection): Pipeline {
  const inserted = insertOnEdge(pipeline, id, edge);
  const find = gemFinder(inserted);
  const [from, to, at] = [edge.from, edge.to, id].map((ref) => find(ref)?.position);
  if (inserted === pipeline || !from || !to || !at || to.x <= from.x) return inserted;

  const shortfall = Math.max(0, from.x + 2 * COLUMN_STEP - to.x);
  const following = inserted.gems.filter((gem) => gem.id !== id && (gem.position?.x ?? -Infinity) >= to.x);
  const widened = moveBy(inserted, { gems: following.map((gem) => gem.id), notes: [] }, { x: shortfall, y: 0 });
  const middle = { x: Math.round((from.x + to.x + shortfall) / 2), y: Math.round((from.y + to.y) / 2) };
  const item = { gems: [id], notes: [] };
  return settle(moveBy(widened, item, { x: middle.x - at.x, y: middle.y - at.y }), item);
}
