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
import type { Selection } from '../document/selection';
import { noteSize } from './notes';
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

function boxesWhere({ gems, notes = [] }: Pipeline, isWanted: (kind: keyof Items, id: string) => boolean): Rect[] {
  return [
    ...gems.filter(({ id }) => isWanted('gems', id)).map((gem) => ({ x: 0, y: 0, ...gem.position, ...gemSize(gem) })),
    ...notes.filter(({ id }) => isWanted('notes', id)).map((note) => ({ ...note.position, ...noteSize(note) })),
  ];
}

/** The room that each gem and note takes. */
export function allBoxes(pipeline: Pipeline): Rect[] {
  return boxesWhere(pipeline, () => true);
}

export function boxesOf(pipeline: Pipeline, items: Items): Rect[] {
  return boxesWhere(pipeline, (kind, id) => items[kind].includes(id));
}

/** Moves new items down, together, until they cover nothing else. */
export function settle(pipeline: Pipeline, items: Items): Pipeline {
  const others = boxesWhere(pipeline, (kind, id) => !items[kind].includes(id));
  const pairs = boxesOf(pipeline, items).flatMap((box) =>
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

/** How much farther a node seems for being off to the side of the direction. */
const SIDEWAYS_COST = 2;

/** The nearest item that lies in `direction`, a unit step along one axis. */
export function neighbour<Item extends { readonly position: Position }>(
  items: readonly Item[],
  from: Position,
  direction: Position,
): Item | undefined {
  const ahead = ({ position }: Item): number =>
    (position.x - from.x) * direction.x + (position.y - from.y) * direction.y;
  const aside = ({ position }: Item): number =>
    Math.abs((position.x - from.x) * direction.y + (position.y - from.y) * direction.x);
  const distance = (item: Item): number => ahead(item) + SIDEWAYS_COST * aside(item);
  return items
    .filter((item) => ahead(item) > 0)
    .sort((a, b) => distance(a) - distance(b))
    .at(0);
}
