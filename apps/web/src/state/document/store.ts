import { placeUnplaced, type ConfigPath, type Pipeline } from '@gemline/gems';
import { createStore, type StoreApi } from 'zustand';
import { carrySelection, NOTHING, type Selection } from './selection';

function sameBut<Shape extends object>(a: Shape, b: Shape, ignored: readonly (keyof Shape)[]): boolean {
  const keys = Object.keys({ ...a, ...b }) as (keyof Shape)[];
  return keys.every((key) => ignored.includes(key) || a[key] === b[key]);
}

/** True when two pipelines differ at most in positions and notes. Edits share what they leave, so identity is enough. */
function hasSameLogic(a: Pipeline, b: Pipeline): boolean {
  return (
    sameBut(a, b, ['gems', 'notes']) &&
    a.gems.length === b.gems.length &&
    a.gems.every((gem, index) => gem === b.gems[index] || sameBut(gem, b.gems[index], ['position']))
  );
}

const UNDO_STEPS = 200;
const COALESCE_MS = 1_500;

export type SideTab = 'gem' | 'code' | 'problems';

interface Step {
  readonly pipeline: Pipeline;
  readonly selection: Selection;
}

interface EditorData extends Step {
  readonly pipelineId: string;
  /** Slow work, such as an upload, can end after the user has left the pipeline. */
  readonly isClosed?: boolean;
  /** `pipeline` as of the last edit that was more than a move or a note. Analysis and preview follow this one. */
  readonly logic: Pipeline;
  /** The selected gem, when there is exactly one. */
  readonly selectedGemId?: string;
  /** A new object for each request, which lasts until another gem is selected. */
  readonly focusRequest?: { readonly gem: string; readonly path: ConfigPath };
  readonly sideTab: SideTab;
  readonly past: readonly Step[];
  readonly future: readonly Step[];
  readonly lastEdit?: { readonly coalesce?: string; readonly at: number };
}

export interface EditorState extends EditorData {
  select(id: string | undefined): void;
  setSelection(selection: Selection): void;
  /** One step of undo, saved by itself. Edits in quick succession with the same `coalesce` key are one step. */
  edit(change: (pipeline: Pipeline) => Pipeline, options?: { readonly coalesce?: string }): void;
  undo(): void;
  redo(): void;
  /** Selects a gem, brings it into view, opens its form and asks the form to focus a field. */
  focusField(gem: string, path: ConfigPath): void;
  showSideTab(tab: SideTab): void;
}

type Change = Partial<EditorData>;

function selecting({ focusRequest }: EditorState, selection: Selection): Change {
  const selectedGemId = selection.gems.length === 1 ? selection.gems[0] : undefined;
  return { selection, selectedGemId, focusRequest: focusRequest?.gem === selectedGemId ? focusRequest : undefined };
}

function showing(state: EditorState, { pipeline, selection }: Step): Change {
  const logic = hasSameLogic(state.logic, pipeline) ? state.logic : pipeline;
  return { pipeline, logic, lastEdit: undefined, ...selecting(state, selection) };
}

function stepOf({ pipeline, selection }: Step): Step {
  return { pipeline, selection };
}

/** One open pipeline. The rest of its state, such as the preview, hangs on it through `perEditor`. */
export type Editor = StoreApi<EditorState>;

export function createEditor(pipelineId: string, opened: Pipeline): Editor {
  const placed = placeUnplaced(opened);
  return createStore<EditorState>((set, get) => ({
    pipelineId,
    pipeline: placed,
    logic: placed,
    selection: NOTHING,
    sideTab: 'gem',
    past: [],
    future: [],

    select: (id) => get().setSelection(id === undefined ? NOTHING : { ...NOTHING, gems: [id] }),
    setSelection: (selection) => set(selecting(get(), selection)),

    edit(change, { coalesce } = {}) {
      const state = get();
      const pipeline = placeUnplaced(change(state.pipeline));
      if (pipeline === state.pipeline) return;
      const at = Date.now();
      const { lastEdit } = state;
      const continues = coalesce !== undefined && lastEdit?.coalesce === coalesce && at - lastEdit.at < COALESCE_MS;
      set({
        ...showing(state, { pipeline, selection: carrySelection(state.selection, state.pipeline, pipeline) }),
        past: continues ? state.past : [...state.past, stepOf(state)].slice(-UNDO_STEPS),
        future: [],
        lastEdit: { coalesce, at },
      });
    },

    undo() {
      const state = get();
      const step = state.past.at(-1);
      if (step)
        set({ ...showing(state, step), past: state.past.slice(0, -1), future: [...state.future, stepOf(state)] });
    },

    redo() {
      const state = get();
      const step = state.future.at(-1);
      if (step)
        set({ ...showing(state, step), past: [...state.past, stepOf(state)], future: state.future.slice(0, -1) });
    },

    focusField(gem, path) {
      set({ ...selecting(get(), { ...NOTHING, gems: [gem] }), focusRequest: { gem, path }, sideTab: 'gem' });
    },

    showSideTab: (sideTab) => set({ sideTab }),
  }));
}
