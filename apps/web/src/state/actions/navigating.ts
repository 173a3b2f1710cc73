import type { Position } from '@gemline/gems';
import { selectionOf, type FlowNode } from '../canvas/flow-elements';
import { neighbour } from '../canvas/arrange';
import { canvasOf } from '../canvas/store';
import { revealSelection, screenCentre } from '../canvas/viewport';
import type { Editor } from '../document/store';

export const SIDE_PANEL_ID = 'side-panel';

function selectedNodes(editor: Editor): FlowNode[] {
  return canvasOf(editor)
    .getState()
    .nodes.filter(({ selected }) => selected);
}

function cursor(editor: Editor): FlowNode | undefined {
  const selected = selectedNodes(editor);
  return selected.find(({ id }) => id === canvasOf(editor).getState().cursorId) ?? selected.at(-1);
}

/** With nothing selected, any direction goes to the leftmost node. */
export function goToNeighbour(editor: Editor, direction: Position, { extend }: { readonly extend: boolean }): void {
  const { nodes } = canvasOf(editor).getState();
  const from = cursor(editor);
  const next = from
    ? neighbour(nodes, from.position, direction)
    : nodes.toSorted((a, b) => a.position.x - b.position.x || a.position.y - b.position.y).at(0);
  if (!next) return;
  canvasOf(editor).setState({ cursorId: next.id });
  editor.getState().setSelection(selectionOf([...new Set([...(extend ? selectedNodes(editor) : []), next])]));
  revealSelection(editor);
}

export function selectAll(editor: Editor): void {
  editor.getState().setSelection(selectionOf(canvasOf(editor).getState().nodes));
}

/** Starts writing in the selected note, or takes the focus to the selected gem's form. */
export function openSelection(editor: Editor): void {
  const { selection, showSideTab } = editor.getState();
  if (selection.notes.length > 0) return canvasOf(editor).setState({ editedNoteId: selection.notes[0] });
  showSideTab('gem');
  // The tab's content is there once React has rendered.
  queueMicrotask(() => document.querySelector<HTMLElement>(`#${SIDE_PANEL_ID} [role=tabpanel]`)?.focus());
}

export function openMenuAtSelection(editor: Editor): void {
  const node = cursor(editor);
  canvasOf(editor).setState({ menuAt: screenCentre(node && document.getElementById(node.id)) });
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
