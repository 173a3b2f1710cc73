import {
  addGems,
  connect,
  createGem,
  gemFinder,
  outputRefs,
  pasteGems,
  type Connection,
  type Gem,
  type GemType,
  type Pipeline,
  type Position,
} from '@gemline/gems';
import { COLUMN_STEP, insertBetween, settle } from '../canvas/arrange';
import { addNote, createNote } from '../canvas/notes';
import { nextInputPort } from '../canvas/ports';
import { canvasOf } from '../canvas/store';
import { keepWholeInView, positionAt, revealSelection } from '../canvas/viewport';
import { NOTHING, type Selection } from '../document/selection';
import type { Editor } from '../document/store';

/** Where a new gem goes, and what it is connected to. */
export interface Placement {
  readonly position?: Position;
  /** The output that it reads. */
  readonly from?: string;
  /** The edge that it is inserted into. */
  readonly edge?: Connection;
}

/** After the selected gem, on the selected edge, or else at a point of the screen. */
export function placementBySelection(editor: Editor, screenPoint?: Position): Placement {
  const { pipeline, selection, selectedGemId } = editor.getState();
  const gem = pipeline.gems.find(({ id }) => id === selectedGemId);
  if (!gem)
    return {
      position: positionAt(editor, screenPoint),
      edge: selection.edges.length === 1 ? selection.edges[0] : undefined,
    };
  const refs = outputRefs(gem);
  const unread = refs.find((ref) => !pipeline.gems.some(({ inputs }) => inputs.includes(ref)));
  return refs.length > 0 ? { from: unread ?? refs[0] } : { position: gem.position };
}

function withGem(editor: Editor, pipeline: Pipeline, gem: Gem, { position, from, edge }: Placement): Pipeline {
  const port = nextInputPort(gem);
  const above = from === undefined ? undefined : gemFinder(pipeline)(from)?.position;
  // A gem that takes no input settles below the selected one, as a second source would.
  const beside = above && { x: above.x + (port === undefined ? 0 : COLUMN_STEP), y: above.y };
  const added = addGems(pipeline, [{ ...gem, position: position ?? beside ?? positionAt(editor) }]);
  const inserted = edge ? insertBetween(added, gem.id, edge) : added;
  return from === undefined || port === undefined ? inserted : connect(inserted, { from, to: gem.id, port });
}

/** Takes on a pipeline with new items as one step of undo. They move clear of the others, and are selected. */
function showAdded(editor: Editor, pipeline: Pipeline, added: Selection): void {
  const { edit, setSelection } = editor.getState();
  edit(() => settle(pipeline, added));
  setSelection(added);
  revealSelection(editor);
}

export function addGem(editor: Editor, gem: Gem, placement: Placement): void {
  const { pipeline } = editor.getState();
  showAdded(editor, withGem(editor, pipeline, gem, placement), { ...NOTHING, gems: [gem.id] });
  if (placement.edge) keepWholeInView(editor, pipeline);
}

export function addGemOfType(editor: Editor, type: GemType, placement: Placement): void {
  const { pipeline, showSideTab } = editor.getState();
  addGem(editor, createGem(type, pipeline), placement);
  showSideTab('gem');
}

/** Adds the gems and notes of a pipeline file, and selects them. False if the text is not one. */
export function pastePipeline(editor: Editor, text: string, position?: Position): boolean {
  const pasted = pasteGems(editor.getState().pipeline, text, position);
  if (pasted) showAdded(editor, pasted.pipeline, { ...NOTHING, gems: pasted.ids, notes: pasted.noteIds });
  return pasted !== undefined;
}

export function addNoteAt(editor: Editor, screenPoint?: Position): void {
  const { pipeline } = editor.getState();
  const note = createNote(pipeline, positionAt(editor, screenPoint));
  showAdded(editor, addNote(pipeline, note), { ...NOTHING, notes: [note.id] });
  canvasOf(editor).setState({ editedNoteId: note.id });
}
