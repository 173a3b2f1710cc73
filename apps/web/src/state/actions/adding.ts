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
import { useCanvas } from '../canvas/store';
import { keepWholeInView, positionAt, revealSelection } from '../canvas/viewport';
import { NOTHING, type Selection } from '../document/selection';
import { useEditor } from '../document/store';

/** Where a new gem goes, and what it is connected to. */
export interface Placement {
  readonly position?: Position;
  /** The output that it reads. */
  readonly from?: string;
  /** The edge that it is inserted into. */
  readonly edge?: Connection;
}

/** After the selected gem, on the selected edge, or else at a point of the screen. */
export function placementBySelection(screenPoint?: Position): Placement {
  const { pipeline, selection, selectedGemId } = useEditor.getState();
  const gem = pipeline.gems.find(({ id }) => id === selectedGemId);
  if (!gem)
    return { position: positionAt(screenPoint), edge: selection.edges.length === 1 ? selection.edges[0] : undefined };
  const refs = outputRefs(gem);
  const unread = refs.find((ref) => !pipeline.gems.some(({ inputs }) => inputs.includes(ref)));
  return refs.length > 0 ? { from: unread ?? refs[0] } : { position: gem.position };
}

function withGem(pipeline: Pipeline, gem: Gem, { position, from, edge }: Placement): Pipeline {
  const port = nextInputPort(gem);
  const above = from === undefined ? undefined : gemFinder(pipeline)(from)?.position;
  // A gem that takes no input settles below the selected one, as a second source would.
  const beside = above && { x: above.x + (port === undefined ? 0 : COLUMN_STEP), y: above.y };
  const added = addGems(pipeline, [{ ...gem, position: position ?? beside ?? positionAt() }]);
  const inserted = edge ? insertBetween(added, gem.id, edge) : added;
  return from === undefined || port === undefined ? inserted : connect(inserted, { from, to: gem.id, port });
}

/** Takes on a pipeline with new items as one step of undo. They move clear of the others, and are selected. */
function showAdded(pipeline: Pipeline, added: Selection): void {
  const { edit, setSelection } = useEditor.getState();
  edit(() => settle(pipeline, added));
  setSelection(added);
  revealSelection();
}

export function addGem(gem: Gem, placement: Placement): void {
  const { pipeline } = useEditor.getState();
  showAdded(withGem(pipeline, gem, placement), { ...NOTHING, gems: [gem.id] });
  if (placement.edge) keepWholeInView(pipeline);
}

export function addGemOfType(type: GemType, placement: Placement): void {
  const { pipeline, showSideTab } = useEditor.getState();
  addGem(createGem(type, pipeline), placement);
  showSideTab('gem');
}

/** Adds the gems and notes of a pipeline file, and selects them. False if the text is not one. */
export function pastePipeline(text: string, position?: Position): boolean {
  const pasted = pasteGems(useEditor.getState().pipeline, text, position);
  if (pasted) showAdded(pasted.pipeline, { ...NOTHING, gems: pasted.ids, notes: pasted.noteIds });
  return pasted !== undefined;
}

export function addNoteAt(screenPoint?: Position): void {
  const { pipeline } = useEditor.getState();
  const note = createNote(pipeline, positionAt(screenPoint));
  showAdded(addNote(pipeline, note), { ...NOTHING, notes: [note.id] });
  useCanvas.setState({ editedNoteId: note.id });
}
