import type { GemType, Position } from '@gemline/gems';
import { create } from 'zustand';
import { useEditor, type EditorState } from '../document/store';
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
}

function mirror({ pipeline, selection }: EditorState, before?: CanvasState): CanvasState {
  return {
    nodes: toNodes(pipeline, selection, before?.nodes ?? []),
    edges: toEdges(pipeline, selection, before?.edges ?? []),
  };
}

export const useCanvas = create<CanvasState>(() => mirror(useEditor.getState()));

useEditor.subscribe((editor, previous) => {
  if (editor.pipelineId !== previous.pipelineId) useCanvas.setState(mirror(editor), true);
  else if (editor.pipeline !== previous.pipeline || editor.selection !== previous.selection) {
    useCanvas.setState((before) => mirror(editor, before));
  }
});
