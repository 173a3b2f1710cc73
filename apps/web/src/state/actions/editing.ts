import { connect, connectionRefusal, disconnect, layOut, type Connection, type Position } from '@gemline/gems';
import { removeFromChain } from '@gemline/gems/internal';
import { toast } from '../../ui';
import { GRID, moveBy, settle } from '../canvas/arrange';
import { removeNotes } from '../canvas/notes';
import { gemSize } from '../canvas/ports';
import { fitAll, revealSelection } from '../canvas/viewport';
import type { Editor, EditorState } from '../document/store';

/** Connects two gems, or says why not. */
export function connectGems(editor: Editor, connection: Connection): void {
  const { pipeline, edit } = editor.getState();
  const refusal = connectionRefusal(pipeline, connection);
  if (refusal) toast(refusal, { tone: 'error' });
  else edit(() => connect(pipeline, connection));
}

export function removeSelection(editor: Editor): void {
  const { selection, edit } = editor.getState();
  edit((pipeline) =>
    removeNotes(removeFromChain(disconnect(pipeline, ...selection.edges), selection.gems), selection.notes),
  );
}

function isSelectionOff({ pipeline, selection }: EditorState): boolean {
  return pipeline.gems.every(({ id, disabled }) => disabled || !selection.gems.includes(id));
}

export function toggleSelection(editor: Editor): void {
  const state = editor.getState();
  const disabled = isSelectionOff(state) ? undefined : true;
  state.edit((pipeline) => ({
    ...pipeline,
    gems: pipeline.gems.map((gem) => (state.selection.gems.includes(gem.id) ? { ...gem, disabled } : gem)),
  }));
}

export function nudgeSelection(editor: Editor, { x, y }: Position): void {
  const { selection, edit } = editor.getState();
  const offset = { x: x * 2 * GRID, y: y * 2 * GRID };
  edit((pipeline) => moveBy(pipeline, selection, offset), { coalesce: `nudge ${selection.gems} ${selection.notes}` });
  revealSelection(editor);
}

/** Notes stay where they are, unless a gem now needs the place. */
export function layOutGems(editor: Editor): void {
  editor
    .getState()
    .edit((pipeline) =>
      (pipeline.notes ?? []).reduce(
        (result, { id }) => settle(result, { gems: [], notes: [id] }),
        layOut(pipeline, gemSize),
      ),
    );
  fitAll(editor);
}
