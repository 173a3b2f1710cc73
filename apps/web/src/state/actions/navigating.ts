import type { Position } from '@gemline/gems';
import { selectionOf, type FlowNode } from '../canvas/flow-elements';
import { neighbour } from '../canvas/neighbour';
import { useCanvas } from '../canvas/store';
import { revealSelection, screenCentre } from '../canvas/viewport';
import { useEditor } from '../document/store';

export const SIDE_PANEL_ID = 'side-panel';

/** The node that the arrow keys last went to. With several selected, they go on from it. */
let cursorId: string | undefined;

function selectedNodes(): FlowNode[] {
  return useCanvas.getState().nodes.filter(({ selected }) => selected);
}

function cursor(): FlowNode | undefined {
  const selected = selectedNodes();
  return selected.find(({ id }) => id === cursorId) ?? selected.at(-1);
}

/** With nothing selected, any direction goes to the leftmost node. */
export function goToNeighbour(direction: Position, { extend }: { readonly extend: boolean }): void {
  const { nodes } = useCanvas.getState();
  const from = cursor();
  const next = from
    ? neighbour(nodes, from.position, direction)
    : nodes.toSorted((a, b) => a.position.x - b.position.x || a.position.y - b.position.y).at(0);
  if (!next) return;
  cursorId = next.id;
  useEditor.getState().setSelection(selectionOf([...new Set([...(extend ? selectedNodes() : []), next])]));
  revealSelection();
}

export function selectAll(): void {
  useEditor.getState().setSelection(selectionOf(useCanvas.getState().nodes));
}

/** Starts writing in the selected note, or takes the focus to the selected gem's form. */
export function openSelection(): void {
  const { selection, showSideTab } = useEditor.getState();
  if (selection.notes.length > 0) return useCanvas.setState({ editedNoteId: selection.notes[0] });
  showSideTab('gem');
  // The tab's content is there once React has rendered.
  queueMicrotask(() => document.querySelector<HTMLElement>(`#${SIDE_PANEL_ID} [role=tabpanel]`)?.focus());
}

export function openMenuAtSelection(): void {
  const node = cursor();
  useCanvas.setState({ menuAt: screenCentre(node && document.getElementById(node.id)) });
}

/** Moves the focus to the first tab stop of the next or previous element that is marked `data-region`. */
export function focusRegion(step: 1 | -1): void {
  const regions = [...document.querySelectorAll('[data-region]')];
  const current = regions.findIndex((region) => region.contains(document.activeElement));
  const region = regions.at(current < 0 && step < 0 ? -1 : (current + step) % regions.length);
  const controls =
    region?.querySelectorAll<HTMLElement>(':is(a, button, input, select, [tabindex]):not(:disabled)') ?? [];
  ([...controls].find(({ tabIndex }) => tabIndex >= 0) ?? (region as HTMLElement | undefined))?.focus();
}
