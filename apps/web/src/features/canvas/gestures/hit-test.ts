import type { Position } from '@gemline/gems';
import { canvasOf, type Editor, type FlowEdge, type FlowNode } from '../../../state';

function itemAt<Item extends { id: string }>(
  { x, y }: Position,
  selector: string,
  items: readonly Item[],
): Item | undefined {
  const element = document.elementsFromPoint(x, y).find((candidate) => candidate.closest(selector));
  const id = element?.closest(selector)?.getAttribute('data-id');
  return items.find((item) => item.id === id);
}

export function nodeAt(editor: Editor, screenPoint: Position): FlowNode | undefined {
  return itemAt(screenPoint, '.react-flow__node', canvasOf(editor).getState().nodes);
}

/** Finds an edge through whatever covers it. */
export function edgeAt(editor: Editor, screenPoint: Position): FlowEdge | undefined {
  return itemAt(screenPoint, '.react-flow__edge', canvasOf(editor).getState().edges);
}

export function pointOf(event: MouseEvent | TouchEvent): Position {
  const { clientX, clientY } = 'changedTouches' in event ? event.changedTouches[0] : event;
  return { x: clientX, y: clientY };
}
