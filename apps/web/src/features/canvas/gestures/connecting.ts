import { canConnect, outputRefs, type Connection, type Gem } from '@gemline/gems';
import type { Connection as FlowConnection, FinalConnectionState, HandleBounds } from '@xyflow/react';
import {
  canvasElement,
  canvasOf,
  connectGems,
  nextInputPort,
  openDialog,
  positionAt,
  type Editor,
  type FlowEdge,
} from '../../../state';
import { nodeAt, pointOf } from './hit-test';

type End = Pick<HandleBounds, 'nodeId' | 'id'>;

function gemOf(editor: Editor, { nodeId }: End): Gem | undefined {
  const node = canvasOf(editor)
    .getState()
    .nodes.find(({ id }) => id === nodeId);
  return node?.type === 'gem' ? node.data.gem : undefined;
}

/** An end without a port, as when an edge is dropped on a gem's body, takes the likeliest one. */
function refOf(editor: Editor, end: End): string | undefined {
  const gem = gemOf(editor, end);
  return gem && outputRefs(gem).at(Number(end.id ?? 0));
}

function connectionBetween(editor: Editor, source: End, target: End): Connection | undefined {
  const [from, gem] = [refOf(editor, source), gemOf(editor, target)];
  const port = target.id ? Number(target.id) : gem && nextInputPort(gem);
  return from === undefined || !gem || port === undefined ? undefined : { from, to: gem.id, port };
}

/** Asked while an edge is drawn, so that one which would close a loop turns red. */
export function isAllowed(
  editor: Editor,
  { source, sourceHandle, target, targetHandle }: FlowConnection | FlowEdge,
): boolean {
  const connection = connectionBetween(
    editor,
    { nodeId: source, id: sourceHandle },
    { nodeId: target, id: targetHandle },
  );
  return connection !== undefined && canConnect(editor.getState().pipeline, connection);
}

/** An edge may end on a port or anywhere on a gem. One that ends on nothing asks for a gem to lead to. */
export function endConnecting(
  editor: Editor,
  event: MouseEvent | TouchEvent,
  { fromHandle, toHandle }: FinalConnectionState,
): void {
  if (!fromHandle) return;
  const point = pointOf(event);
  const isForward = fromHandle.type === 'source';
  const nodeId = toHandle?.nodeId ?? nodeAt(editor, point)?.id;
  if (nodeId === undefined) {
    const isOnCanvas = canvasElement()?.contains(document.elementFromPoint(point.x, point.y));
    if (isForward && isOnCanvas)
      openDialog(editor, {
        kind: 'add',
        placement: { from: refOf(editor, fromHandle), position: positionAt(editor, point) },
      });
    return;
  }
  const port = toHandle?.type === fromHandle.type ? undefined : toHandle;
  if (!port && nodeId === fromHandle.nodeId) return;
  const end = port ?? { nodeId };
  const connection = isForward
    ? connectionBetween(editor, fromHandle, end)
    : connectionBetween(editor, end, fromHandle);
  if (connection) connectGems(editor, connection);
}
