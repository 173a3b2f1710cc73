import type { GemType } from '@gemline/gems';
import type { DragEvent } from 'react';
import type { Editor } from '../document/store';
import { canvasOf } from './store';

const GEM_MEDIA_TYPE = 'application/x-gemline-gem';

export function startGemDrag(editor: Editor, { dataTransfer }: DragEvent, type: GemType): void {
  dataTransfer.setData(GEM_MEDIA_TYPE, type);
  dataTransfer.effectAllowed = 'copy';
  canvasOf(editor).setState({ draggedType: type });
}

export function draggedType(editor: Editor, { dataTransfer }: DragEvent): GemType | undefined {
  return dataTransfer.types.includes(GEM_MEDIA_TYPE) ? canvasOf(editor).getState().draggedType : undefined;
}

export function endDrag(editor: Editor): void {
  if (canvasOf(editor).getState().dropEdge) canvasOf(editor).setState({ dropEdge: undefined });
}
