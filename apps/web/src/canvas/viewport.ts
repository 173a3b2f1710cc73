import { NODE_SPACING, type Position } from '@gemline/gems';
import { getViewportForBounds, type ReactFlowInstance, type Rect } from '@xyflow/react';
import { useEditor } from '../editor/store';
import { boxesOf, snapped } from './graph/arrange';
import type { FlowEdge, FlowNode } from './graph/flow-elements';

export const CANVAS_ID = 'canvas';
export const ZOOM_RANGE = { minZoom: 0.1, maxZoom: 1.5 } as const;

/** The toolbar floats over the top of the canvas. */
const MARGIN = { x: 24, y: 52 } as const;
export const FIT = { padding: { x: `${MARGIN.x}px`, y: `${MARGIN.y}px` }, maxZoom: 1 } as const;

/** Below this zoom a gem's summary is too small to read, and its name takes the room. */
export const READABLE_ZOOM = 0.6;

let flow: ReactFlowInstance<FlowNode, FlowEdge> | undefined;

/** Lets commands from anywhere on the page move the view. */
export function attachFlow(instance: ReactFlowInstance<FlowNode, FlowEdge>): void {
  flow = instance;
}

export function canvasElement(): HTMLElement | null {
  return document.getElementById(CANVAS_ID);
}

export function focusCanvas(): void {
  canvasElement()?.focus({ preventScroll: true });
}

function screenBox(): DOMRect {
  return canvasElement()?.getBoundingClientRect() ?? new DOMRect();
}

export function screenCentre(element: Element | null = canvasElement()): Position {
  const { x, y, width, height } = element?.getBoundingClientRect() ?? screenBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** The position of a gem that is centred on a point of the screen. */
export function positionAt(point: Position = screenCentre()): Position {
  const { x, y } = flow?.screenToFlowPosition(point) ?? point;
  return snapped({ x: x - NODE_SPACING.width / 2, y: y - NODE_SPACING.height / 2 });
}

export function zoom(direction: 'in' | 'out'): void {
  void (direction === 'in' ? flow?.zoomIn() : flow?.zoomOut());
}

function boundsOf(boxes: readonly Rect[]): Rect {
  const [x, y] = [Math.min(...boxes.map((box) => box.x)), Math.min(...boxes.map((box) => box.y))];
  const right = Math.max(...boxes.map((box) => box.x + box.width));
  const bottom = Math.max(...boxes.map((box) => box.y + box.height));
  return { x, y, width: right - x, height: bottom - y };
}

function fit(boxes: readonly Rect[], leastZoom: number, mostZoom: number): boolean {
  const { width, height } = screenBox();
  const viewport = getViewportForBounds(boundsOf(boxes), width, height, ZOOM_RANGE.minZoom, mostZoom, FIT.padding);
  if (viewport.zoom >= leastZoom) void flow?.setViewport(viewport);
  return viewport.zoom >= leastZoom;
}

function allBoxes(): Rect[] {
  return boxesOf(useEditor.getState().pipeline, { gems: [], notes: [] }, false);
}

export function fitAll(): void {
  const boxes = allBoxes();
  if (boxes.length > 0) fit(boxes, 0, FIT.maxZoom);
}

/** The least shift that brings a span within the view, or undefined if it is too long. */
function shiftInto(start: number, length: number, room: number, margin: number): number | undefined {
  if (start >= 0 && start + length <= room) return 0;
  if (length > room - 2 * margin) return undefined;
  return start < 0 ? margin - start : room - margin - start - length;
}

/** Brings the selection into view, if it is not: with the whole pipeline where that stays readable. */
export function revealSelection(): void {
  const { pipeline, selection } = useEditor.getState();
  const boxes = boxesOf(pipeline, selection);
  if (!flow || boxes.length === 0) return;
  const [bounds, screen, view] = [boundsOf(boxes), screenBox(), flow.getViewport()];
  const x = shiftInto(bounds.x * view.zoom + view.x, bounds.width * view.zoom, screen.width, MARGIN.x);
  const y = shiftInto(bounds.y * view.zoom + view.y, bounds.height * view.zoom, screen.height, MARGIN.y);
  if ((x === 0 && y === 0) || fit(allBoxes(), READABLE_ZOOM, view.zoom)) return;
  if (x === undefined || y === undefined) fit(boxes, 0, view.zoom);
  else void flow.setViewport({ ...view, x: view.x + x, y: view.y + y });
}
