import { NODE_SPACING, type Pipeline, type Position } from '@gemline/gems';
import { getViewportForBounds, type FitViewOptions, type Rect, type Viewport } from '@xyflow/react';
import type { Editor } from '../document/store';
import { allBoxes, boxesOf, snapped } from './arrange';
import { MINIMAP_SIZE, showsMinimap } from './minimap';
import { canvasOf } from './store';

export const CANVAS_ID = 'canvas';
export const ZOOM_RANGE = { minZoom: 0.1, maxZoom: 1.5 } as const;

/** The toolbar floats over the top of the canvas. */
const MARGIN = { x: 24, y: 52 } as const;

/** A fitted pipeline stays clear of the minimap, which floats over the bottom. */
export function fitOptions(editor: Editor): Required<Pick<FitViewOptions, 'padding' | 'maxZoom'>> {
  const bottom = showsMinimap(editor) ? MINIMAP_SIZE.height + 28 : MARGIN.y;
  return { padding: { x: `${MARGIN.x}px`, top: `${MARGIN.y}px`, bottom: `${bottom}px` }, maxZoom: 1 };
}

/** Below this zoom a gem's summary is too small to read, and its name takes the room. */
export const READABLE_ZOOM = 0.6;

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
export function positionAt(editor: Editor, point: Position = screenCentre()): Position {
  const { x, y } = canvasOf(editor).getState().flow?.screenToFlowPosition(point) ?? point;
  return snapped({ x: x - NODE_SPACING.width / 2, y: y - NODE_SPACING.height / 2 });
}

export function zoom(editor: Editor, direction: 'in' | 'out'): void {
  const { flow } = canvasOf(editor).getState();
  void (direction === 'in' ? flow?.zoomIn() : flow?.zoomOut());
}

function boundsOf(boxes: readonly Rect[]): Rect {
  const [x, y] = [Math.min(...boxes.map((box) => box.x)), Math.min(...boxes.map((box) => box.y))];
  const right = Math.max(...boxes.map((box) => box.x + box.width));
  const bottom = Math.max(...boxes.map((box) => box.y + box.height));
  return { x, y, width: right - x, height: bottom - y };
}

function viewOf(editor: Editor, boxes: readonly Rect[], { width, height }: DOMRect, mostZoom: number): Viewport {
  return getViewportForBounds(boundsOf(boxes), width, height, ZOOM_RANGE.minZoom, mostZoom, fitOptions(editor).padding);
}

function viewOfAll(editor: Editor, screen: DOMRect): Viewport | undefined {
  const boxes = allBoxes(editor.getState().pipeline);
  return boxes.length > 0 ? viewOf(editor, boxes, screen, fitOptions(editor).maxZoom) : undefined;
}

export function fitAll(editor: Editor): void {
  const view = viewOfAll(editor, screenBox());
  if (view) void canvasOf(editor).getState().flow?.setViewport(view);
}

/** React Flow measures the canvas in whole pixels, so its own fit is not exactly ours. */
function isNear(a: Viewport, b: Viewport): boolean {
  return Math.hypot(a.x - b.x, a.y - b.y) < 3 && Math.abs(a.zoom - b.zoom) < 0.01;
}

/** A fitted view follows the canvas's size, until the function that this returns is called. Any other stays put. */
export function keepFitted(editor: Editor): () => void {
  let screen = screenBox();
  const observer = new ResizeObserver(() => {
    const fitted = viewOfAll(editor, screen);
    screen = screenBox();
    const { flow } = canvasOf(editor).getState();
    if (flow && fitted && isNear(flow.getViewport(), fitted)) fitAll(editor);
  });
  const canvas = canvasElement();
  if (canvas) observer.observe(canvas);
  return () => observer.disconnect();
}

/** The least shift that brings a span within the view, or undefined if it is too long. */
function shiftInto(start: number, length: number, room: number, margin: number): number | undefined {
  if (start >= 0 && start + length <= room) return 0;
  if (length > room - 2 * margin) return undefined;
  return start < 0 ? margin - start : room - margin - start - length;
}

function shiftFor(boxes: readonly Rect[], view: Viewport, screen: DOMRect): Partial<Position> {
  const bounds = boundsOf(boxes);
  return {
    x: shiftInto(bounds.x * view.zoom + view.x, bounds.width * view.zoom, screen.width, MARGIN.x),
    y: shiftInto(bounds.y * view.zoom + view.y, bounds.height * view.zoom, screen.height, MARGIN.y),
  };
}

/** An insertion pushes gems aside. A pipeline that was wholly in view `before` it stays so, where that stays readable. */
export function keepWholeInView(editor: Editor, before: Pipeline): void {
  const { flow } = canvasOf(editor).getState();
  if (!flow) return;
  const [screen, view] = [screenBox(), flow.getViewport()];
  const isInView = (boxes: readonly Rect[]): boolean => {
    const { x, y } = shiftFor(boxes, view, screen);
    return x === 0 && y === 0;
  };
  const boxes = allBoxes(editor.getState().pipeline);
  if (!isInView(allBoxes(before)) || isInView(boxes)) return;
  const whole = viewOf(editor, boxes, screen, view.zoom);
  if (whole.zoom >= READABLE_ZOOM) void flow.setViewport(whole);
}

/** Brings the selection into view, if it is not: with the whole pipeline where that stays readable. */
export function revealSelection(editor: Editor): void {
  const { flow } = canvasOf(editor).getState();
  const { pipeline, selection } = editor.getState();
  const boxes = boxesOf(pipeline, selection);
  if (!flow || boxes.length === 0) return;
  const [screen, view] = [screenBox(), flow.getViewport()];
  const { x, y } = shiftFor(boxes, view, screen);
  if (x === 0 && y === 0) return;
  const whole = viewOf(editor, allBoxes(pipeline), screen, view.zoom);
  if (whole.zoom >= READABLE_ZOOM) void flow.setViewport(whole);
  else if (x === undefined || y === undefined) void flow.setViewport(viewOf(editor, boxes, screen, view.zoom));
  else void flow.setViewport({ ...view, x: view.x + x, y: view.y + y });
}
