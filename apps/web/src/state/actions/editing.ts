import {
  connect,
  connectionRefusal,
  disconnect,
  layOut,
  removeGems,
  type Connection,
  type Position,
} from '@gemline/gems';
import { GRID, moveBy, settle } from '../canvas/arrange';
import { removeNotes } from '../canvas/notes';
import { gemSize } from '../canvas/ports';
import { fitAll, revealSelection } from '../canvas/viewport';
import { useEditor, type EditorState } from '../document/store';
import { toast } from '../../ui';

/** Connects two gems, or says why not. */
export function connectGems(connection: Connection): void {
  const { pipeline, edit } = useEditor.getState();
  const refusal = connectionRefusal(pipeline, connection);
  if (refusal) toast(refusal, { tone: 'error' });
  else edit(() => connect(pipeline, connection));
}

export function removeSelection(): void {
  const { selection, edit } = useEditor.getState();
  edit((pipeline) =>
    removeNotes(removeGems(disconnect(pipeline, ...selection.edges), selection.gems), selection.notes),
  );
}

function isSelectionOff({ pipeline, selection }: EditorState): boolean {
  return pipeline.gems.every(({ id, disabled }) => disabled || !selection.gems.includes(id));
}

export function toggleSelection(): void {
  const editor = useEditor.getState();
  const disabled = isSelectionOff(editor) ? undefined : true;
  editor.edit((pipeline) => ({
    ...pipeline,
    gems: pipeline.gems.map((gem) => (editor.selection.gems.includes(gem.id) ? { ...gem, disabled } : gem)),
  }));
}

export function nudgeSelection({ x, y }: Position): void {
  const { selection, edit } = useEditor.getState();
  const offset = { x: x * 2 * GRID, y: y * 2 * GRID };
  edit((pipeline) => moveBy(pipeline, selection, offset), { coalesce: `nudge ${selection.gems} ${selection.notes}` });
  revealSelection();
}

/** Notes stay where they are, unless a gem now needs the place. */
export function layOutGems(): void {
  useEditor
    .getState()
    .edit((pipeline) =>
      (pipeline.notes ?? []).reduce(
        (result, { id }) => settle(result, { gems: [], notes: [id] }),
        layOut(pipeline, gemSize),
      ),
    );
  fitAll();
}
