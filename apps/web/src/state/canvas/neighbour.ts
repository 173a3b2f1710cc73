import type { Position } from '@gemline/gems';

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
