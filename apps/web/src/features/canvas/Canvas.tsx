import '@xyflow/react/base.css';
import { Background, ReactFlow, SelectionMode, type ReactFlowProps, type SnapGrid, type Viewport } from '@xyflow/react';
import { useCallback, useEffect, useState, type ReactElement } from 'react';
import {
  CANVAS_ID,
  canvasOf,
  endDrag,
  fitOptions,
  GRID,
  keepFitted,
  READABLE_ZOOM,
  revealSelection,
  useCanvas,
  useEditor,
  useEditorInstance,
  ZOOM_RANGE,
  type Editor,
  type FlowEdge,
  type FlowNode,
} from '../../state';
import styles from './Canvas.module.css';
import { CanvasMenu, openMenuAtPointer } from './CanvasMenu';
import { FlowEdgeView } from './elements/FlowEdgeView';
import { GemNode } from './elements/GemNode';
import { NoteNode } from './elements/NoteNode';
import { applyEdgeChanges, applyNodeChanges, dragNode, endNodeDrag, openAtPointer } from './gestures/changes';
import { useClipboard } from './gestures/clipboard';
import { endConnecting, isAllowed } from './gestures/connecting';
import { dragOver, drop } from './gestures/dropping';
import { CanvasMinimap, CanvasToolbar, EmptyCanvas } from './overlays';

const NODE_TYPES = { gem: GemNode, note: NoteNode };
const EDGE_TYPES = { flow: FlowEdgeView };
const SNAP_GRID: SnapGrid = [GRID, GRID];
const MULTI_SELECT_KEYS = ['Shift', 'Control', 'Meta'];

// The same elements at each render, so that a drag does not render them again.
const OVERLAYS = (
  <>
    <Background gap={2 * GRID} size={1.2} />
    <CanvasMinimap />
  </>
);

function gesturesOf(editor: Editor): ReactFlowProps<FlowNode, FlowEdge> {
  return {
    isValidConnection: (edge) => isAllowed(editor, edge),
    onConnectEnd: (event, connection) => endConnecting(editor, event, connection),
    onInit: (flow) => canvasOf(editor).setState({ flow }),
    onNodesChange: (changes) => applyNodeChanges(editor, changes),
    onEdgesChange: (changes) => applyEdgeChanges(editor, changes),
    onNodeDrag: (...drag) => dragNode(editor, ...drag),
    onNodeDragStop: (...drag) => endNodeDrag(editor, ...drag),
    onContextMenu: (event) => openMenuAtPointer(editor, event),
    onDoubleClick: (event) => openAtPointer(editor, event),
  };
}

function Flow(): ReactElement {
  const editor = useEditorInstance();
  const [gestures] = useState(() => gesturesOf(editor));
  const nodes = useCanvas((state) => state.nodes);
  const edges = useCanvas((state) => state.edges);
  const isInserting = useCanvas((state) => state.dropEdge !== undefined);
  // An empty canvas must not jump when its first gem is dropped.
  const [startsFitted] = useState(nodes.length > 0);
  const [firstFit] = useState(() => fitOptions(editor));
  const [isFar, setFar] = useState(false);
  const noteZoom = useCallback(({ zoom }: Viewport) => setFar(zoom < READABLE_ZOOM), []);
  const active = nodes.findLast(({ selected }) => selected);
  return (
    <ReactFlow<FlowNode, FlowEdge>
      id={CANVAS_ID}
      className={styles.flow}
      data-far={isFar || undefined}
      data-inserting={isInserting || undefined}
      aria-label="Pipeline canvas"
      aria-activedescendant={active?.id}
      // The canvas is one tab stop, and its keys are in commands/.
      tabIndex={0}
      disableKeyboardA11y
      nodesFocusable={false}
      edgesFocusable={false}
      deleteKeyCode={null}
      panActivationKeyCode={null}
      nodes={nodes}
      edges={edges}
      nodeTypes={NODE_TYPES}
      edgeTypes={EDGE_TYPES}
      fitView={startsFitted}
      fitViewOptions={firstFit}
      {...ZOOM_RANGE}
      zoomOnDoubleClick={false}
      snapToGrid
      snapGrid={SNAP_GRID}
      selectionMode={SelectionMode.Partial}
      multiSelectionKeyCode={MULTI_SELECT_KEYS}
      elevateNodesOnSelect={false}
      connectOnClick={false}
      connectionRadius={28}
      onViewportChange={noteZoom}
      {...gestures}
    >
      {OVERLAYS}
    </ReactFlow>
  );
}

export function Canvas(): ReactElement {
  const editor = useEditorInstance();
  const isEmpty = useCanvas((state) => state.nodes.length === 0);
  const focusRequest = useEditor((state) => state.focusRequest);
  useEffect(() => focusRequest && revealSelection(editor), [editor, focusRequest]);
  useEffect(() => keepFitted(editor), [editor]);
  useClipboard();
  return (
    <section
      className={styles.canvas}
      aria-label="Canvas"
      data-region
      onDragOver={(event) => dragOver(editor, event)}
      onDragLeave={() => endDrag(editor)}
      onDrop={(event) => drop(editor, event)}
    >
      <Flow />
      <CanvasToolbar />
      {isEmpty && <EmptyCanvas />}
      <CanvasMenu />
    </section>
  );
}
