import { updateGem, type Pipeline } from '@gemline/gems';
import type { EdgeChangeset, NodeChangeset } from '@xyflow/react';
import type { MouseEvent as ReactMouseEvent } from 'react';
import {
  canvasOf,
  COMMANDS,
  insertBetween,
  keepWholeInView,
  passesRows,
  screenCentre,
  selectionOf,
  updateNote,
  type Editor,
  type FlowEdge,
  type FlowNode,
} from '../../../state';
import { edgeAt, nodeAt, pointOf } from './hit-test';

function shareSelection(editor: Editor): void {
  const { nodes, edges } = canvasOf(editor).getState();
  const isSelected = ({ selected }: FlowNode | FlowEdge): boolean | undefined => selected;
  editor.getState().setSelection(selectionOf(nodes.filter(isSelected), edges.filter(isSelected)));
}

/** A drag changes only the canvas's store. The pipeline learns of it at the drop, as one step of undo. */
export function applyNodeChanges(editor: Editor, changes: NodeChangeset<FlowNode>): void {
  canvasOf(editor).setState(({ nodes }) => ({ nodes: changes.applyTo(nodes) }));
  if (changes.getByType('select').length > 0) shareSelection(editor);
}

export function applyEdgeChanges(editor: Editor, changes: EdgeChangeset<FlowEdge>): void {
  canvasOf(editor).setState(({ edges }) => ({ edges: changes.applyTo(edges) as FlowEdge[] }));
  shareSelection(editor);
}

/** Only a lone gem with no edges goes into an edge: tidying a pipeline must never rewire it. */
function canBeInserted(editor: Editor, node: FlowNode): boolean {
  const isConnected = canvasOf(editor)
    .getState()
    .edges.some(({ source, target }) => source === node.id || target === node.id);
  return node.type === 'gem' && passesRows(node.data.gem) && !isConnected;
}

export function dragNode(editor: Editor, event: MouseEvent | TouchEvent, node: FlowNode, dragged: FlowNode[]): void {
  if (dragged.length > 1 || !canBeInserted(editor, node)) return;
  const dropEdge = edgeAt(editor, pointOf(event)) ?? edgeAt(editor, screenCentre(document.getElementById(node.id)));
  if (dropEdge !== canvasOf(editor).getState().dropEdge) canvasOf(editor).setState({ dropEdge });
}

function placeNode(pipeline: Pipeline, { position, ...node }: FlowNode): Pipeline {
  return node.type === 'gem'
    ? updateGem(pipeline, node.data.gem.id, (gem) => ({ ...gem, position }))
    : updateNote(pipeline, node.data.note.id, { position });
}

function hasMoved({ position, ...node }: FlowNode): boolean {
  const before = node.type === 'gem' ? node.data.gem.position : node.data.note.position;
  return before?.x !== position.x || before.y !== position.y;
}

export function endNodeDrag(editor: Editor, _event: unknown, node: FlowNode, dragged: FlowNode[]): void {
  const { dropEdge } = canvasOf(editor).getState();
  canvasOf(editor).setState({ dropEdge: undefined });
  const { pipeline: before, edit } = editor.getState();
  edit((pipeline) => {
    const moved = dragged.filter(hasMoved).reduce(placeNode, pipeline);
    return dropEdge && node.type === 'gem' ? insertBetween(moved, node.data.gem.id, dropEdge.data.connection) : moved;
  });
  if (dropEdge) keepWholeInView(editor, before);
}

/** A double-click opens a gem or a note, and anywhere else adds a gem. */
export function openAtPointer(editor: Editor, { clientX, clientY, target }: ReactMouseEvent): void {
  if (target instanceof Element && target.closest('.react-flow__panel')) return;
  const point = { x: clientX, y: clientY };
  (nodeAt(editor, point) ? COMMANDS.open : COMMANDS.addGem).run(editor, point);
}
