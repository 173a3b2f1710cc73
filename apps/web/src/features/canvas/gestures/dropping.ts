import type { GemType } from '@gemline/gems';
import type { DragEvent } from 'react';
import { addGemOfType } from '../../../state/actions/adding';
import { addFiles } from '../../../state/actions/importing';
import { toastError } from '../../../ui';
import { droppedFiles } from '../../../state/uploads/dropped-files';
import { passesRows } from '../../../state/canvas/ports';
import { useCanvas } from '../../../state/canvas/store';
import { focusCanvas, positionAt } from '../../../state/canvas/viewport';
import { edgeAt, pointOf } from './hit-test';

const GEM_MEDIA_TYPE = 'application/x-gemline-gem';

export function startGemDrag({ dataTransfer }: DragEvent, type: GemType): void {
  dataTransfer.setData(GEM_MEDIA_TYPE, type);
  dataTransfer.effectAllowed = 'copy';
  useCanvas.setState({ draggedType: type });
}

function draggedType({ dataTransfer }: DragEvent): GemType | undefined {
  return dataTransfer.types.includes(GEM_MEDIA_TYPE) ? useCanvas.getState().draggedType : undefined;
}

export function dragOver(event: DragEvent): void {
  const type = draggedType(event);
  if (!type && !event.dataTransfer.types.includes('Files')) return;
  event.preventDefault();
  event.dataTransfer.dropEffect = 'copy';
  const dropEdge = type && passesRows({ type }) ? edgeAt(pointOf(event.nativeEvent)) : undefined;
  if (dropEdge !== useCanvas.getState().dropEdge) useCanvas.setState({ dropEdge });
}

export function endDrag(): void {
  if (useCanvas.getState().dropEdge) useCanvas.setState({ dropEdge: undefined });
}

export function drop(event: DragEvent): void {
  event.preventDefault();
  endDrag();
  const [type, point] = [draggedType(event), pointOf(event.nativeEvent)];
  const position = positionAt(point);
  if (type) addGemOfType(type, { position, edge: passesRows({ type }) ? edgeAt(point)?.data.connection : undefined });
  else
    droppedFiles(event.dataTransfer)
      .then((dropped) => addFiles(dropped, position))
      .catch(toastError);
  focusCanvas();
}
