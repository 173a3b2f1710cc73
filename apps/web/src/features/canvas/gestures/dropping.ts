import type { DragEvent } from 'react';
import {
  addFiles,
  addGemOfType,
  canvasOf,
  draggedType,
  droppedFiles,
  endDrag,
  focusCanvas,
  passesRows,
  positionAt,
  type Editor,
} from '../../../state';
import { toastError } from '../../../ui';
import { edgeAt, pointOf } from './hit-test';

export function dragOver(editor: Editor, event: DragEvent): void {
  const type = draggedType(editor, event);
  if (!type && !event.dataTransfer.types.includes('Files')) return;
  event.preventDefault();
  event.dataTransfer.dropEffect = 'copy';
  const dropEdge = type && passesRows({ type }) ? edgeAt(editor, pointOf(event.nativeEvent)) : undefined;
  if (dropEdge !== canvasOf(editor).getState().dropEdge) canvasOf(editor).setState({ dropEdge });
}

export function drop(editor: Editor, event: DragEvent): void {
  event.preventDefault();
  endDrag(editor);
  const [type, point] = [draggedType(editor, event), pointOf(event.nativeEvent)];
  const position = positionAt(editor, point);
  if (type)
    addGemOfType(editor, type, {
      position,
      edge: passesRows({ type }) ? edgeAt(editor, point)?.data.connection : undefined,
    });
  else
    droppedFiles(event.dataTransfer)
      .then((dropped) => addFiles(editor, dropped, position))
      .catch(toastError);
  focusCanvas();
}
