import type { GemType, Position } from '@gemline/gems';
import type { ReactFlowInstance } from '@xyflow/react';
import type { DragEvent } from 'react';
import { createStore } from 'zustand';
import { perEditor, storeHook } from '../document/provider';
import type { Editor, EditorState } from '../document/store';
import { toEdges, toNodes, type FlowEdge, type FlowNode } from './flow-elements';

/** The editor's pipeline as React Flow draws it, and the gestures that have not yet become edits. */
interface CanvasState {
  readonly nodes: FlowNode[];
  readonly edges: FlowEdge[];
  /** The gem that is being dragged from the palette. A browser hides a drag's data until the drop. */
  readonly draggedType?: GemType;
  /** The edge that the dragged gem would be inserted into. */
  readonly dropEdge?: FlowEdge;
  readonly editedNoteId?: string;
  /** Where the context menu is open, on the screen. */
  readonly menuAt?: Position;
  /** The node that the arrow keys last went to. With several selected, they go on from it. */
  readonly cursorId?: string;
  /** Lets commands from anywhere on the page move the view. */
  readonly flow?: ReactFlowInstance<FlowNode, FlowEdge>;
}

function mirror({ pipeline, selection }: EditorState, before?: CanvasState): CanvasState {
  return {
    nodes: toNodes(pipeline, selection, before?.nodes ?? []),
    edges: toEdges(pipeline, selection, before?.edges ?? []),
  };
}

export const canvasOf = perEditor((editor) => {
  const canvas = createStore(() => mirror(editor.getState()));
  editor.subscribe((state, previous) => {
    const isChanged = state.pipeline !== previous.pipeline || state.selection !== previous.selection;
    if (isChanged) canvas.setState((before) => mirror(state, before));
  });
  return canvas;
});
export const useCanvas = storeHook(canvasOf);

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
