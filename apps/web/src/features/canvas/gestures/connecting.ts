import { canConnect, outputRefs, type Connection, type Gem } from '@gemline/gems';
import type { Connection as FlowConnection, FinalConnectionState, HandleBounds } from '@xyflow/react';
import { connectGems } from '../../../state/actions/editing';
import { openDialog } from '../../../state/actions/dialogs';
import { useEditor } from '../../../state/document/store';
import type { FlowEdge } from '../../../state/canvas/flow-elements';
import { nextInputPort } from '../../../state/canvas/ports';
import { useCanvas } from '../../../state/canvas/store';
import { canvasElement, positionAt } from '../../../state/canvas/viewport';
import { nodeAt, pointOf } from './hit-test';

type End = Pick<HandleBounds, 'nodeId' | 'id'>;

function gemOf({ nodeId }: End): Gem | undefined {
  const node = useCanvas.getState().nodes.find(({ id }) => id === nodeId);
  return node?.type === 'gem' ? node.data.gem : undefined;
}

/** An end without a port, as when an edge is dropped on a gem's body, takes the likeliest one. */
function refOf(end: End): string | undefined {
  const gem = gemOf(end);
  return gem && outputRefs(gem).at(Number(end.id ?? 0));
}

function connectionBetween(source: End, target: End): Connection | undefined {
  const [from, gem] = [refOf(source), gemOf(target)];
  const port = target.id ? Number(target.id) : gem && nextInputPort(gem);
  return from === undefined || !gem || port === undefined ? undefined : { from, to: gem.id, port };
}

/** Asked while an edge is drawn, so that one which would close a loop turns red. */
export function isAllowed({ source, sourceHandle, target, targetHandle }: FlowConnection | FlowEdge): boolean {
  const connection = connectionBetween({ nodeId: source, id: sourceHandle }, { nodeId: target, id: targetHandle });
  return connection !== undefined && canConnect(useEditor.getState().pipeline, connection);
}

/** An edge may end on a port or anywhere on a gem. One that ends on nothing asks for a gem to lead to. */
export function endConnecting(event: MouseEvent | TouchEvent, { fromHandle, toHandle }: FinalConnectionState): void {
  if (!fromHandle) return;
  const point = pointOf(event);
  const isForward = fromHandle.type === 'source';
  const nodeId = toHandle?.nodeId ?? nodeAt(point)?.id;
  if (nodeId === undefined) {
    const isOnCanvas = canvasElement()?.contains(document.elementFromPoint(point.x, point.y));
    if (isForward && isOnCanvas)
      openDialog({ kind: 'add', placement: { from: refOf(fromHandle), position: positionAt(point) } });
    return;
  }
  const port = toHandle?.type === fromHandle.type ? undefined : toHandle;
  if (!port && nodeId === fromHandle.nodeId) return;
  const end = port ?? { nodeId };
  const connection = isForward ? connectionBetween(fromHandle, end) : connectionBetween(end, fromHandle);
  if (connection) connectGems(connection);
}
