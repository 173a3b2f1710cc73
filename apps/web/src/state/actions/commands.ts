import type { Position } from '@gemline/gems';
import {
  Cable,
  ClipboardPaste,
  Copy,
  CopyPlus,
  Download,
  History,
  Keyboard,
  Maximize,
  Network,
  Pencil,
  Plus,
  Power,
  Redo2,
  Scissors,
  Settings2,
  SlidersHorizontal,
  SquareDashedMousePointer,
  StickyNote,
  Trash2,
  Undo2,
  WandSparkles,
  ZoomIn,
  ZoomOut,
  type LucideIcon,
} from 'lucide-react';
import { fitAll, zoom } from '../canvas/viewport';
import { openDialog } from './dialogs';
import { downloadPipeline } from '../document/download-pipeline';
import { useEditor, type EditorState } from '../document/store';
import { toastError } from '../../ui';
import { addNoteAt, placementBySelection } from './adding';
import { copyFromMenu, cutFromMenu, duplicateSelection, pasteFromMenu } from './clipboard';
import { layOutGems, removeSelection, toggleSelection } from './editing';
import { openSelection, selectAll } from './navigating';

/** Something that the user can ask for. Buttons, menus, keys and the shortcut list are all made from these. */
export interface Command {
  readonly label: string;
  readonly icon: LucideIcon;
  /** The first is the one shown. */
  readonly keys?: readonly string[];
  isEnabled?(editor: EditorState): boolean;
  /** `screenPoint` is where the pointer asked for it. */
  run(screenPoint?: Position): void;
}

const editor = useEditor.getState;
const itemCount = ({ selection }: EditorState): number => selection.gems.length + selection.notes.length;
const hasItems = (state: EditorState): boolean => itemCount(state) > 0;
const hasOneGem = ({ selectedGemId }: EditorState): boolean => selectedGemId !== undefined;

function showSettings(): void {
  editor().select(undefined);
  openSelection();
}

function defineCommands<Name extends string>(commands: Record<Name, Command>): Readonly<Record<Name, Command>> {
  return commands;
}

export const COMMANDS = defineCommands({
  undo: {
    label: 'Undo',
    icon: Undo2,
    keys: ['Mod+Z'],
    isEnabled: ({ past }) => past.length > 0,
    run: () => editor().undo(),
  },
  redo: {
    label: 'Redo',
    icon: Redo2,
    keys: ['Mod+Shift+Z', 'Mod+Y'],
    isEnabled: ({ future }) => future.length > 0,
    run: () => editor().redo(),
  },
  addGem: {
    label: 'Add a gem…',
    icon: Plus,
    keys: ['/', 'Mod+K'],
    run: (at) => openDialog({ kind: 'add', placement: placementBySelection(at) }),
  },
  addNote: { label: 'Add a note', icon: StickyNote, keys: ['N'], run: addNoteAt },
  recipes: { label: 'Use a recipe…', icon: WandSparkles, keys: ['R'], run: () => openDialog({ kind: 'recipes' }) },
  open: {
    label: 'Edit',
    icon: SlidersHorizontal,
    keys: ['Enter'],
    isEnabled: (state) => itemCount(state) === 1,
    run: openSelection,
  },
  rename: {
    label: 'Rename…',
    icon: Pencil,
    keys: ['F2'],
    isEnabled: hasOneGem,
    run: () => openDialog({ kind: 'rename' }),
  },
  connect: {
    label: 'Connect…',
    icon: Cable,
    keys: ['C'],
    isEnabled: hasOneGem,
    run: () => openDialog({ kind: 'connect' }),
  },
  toggle: {
    label: 'Switch off or on',
    icon: Power,
    keys: ['D'],
    isEnabled: ({ selection }) => selection.gems.length > 0,
    run: toggleSelection,
  },
  cut: { label: 'Cut', icon: Scissors, keys: ['Mod+X'], isEnabled: hasItems, run: cutFromMenu },
  copy: { label: 'Copy', icon: Copy, keys: ['Mod+C'], isEnabled: hasItems, run: copyFromMenu },
  paste: { label: 'Paste', icon: ClipboardPaste, keys: ['Mod+V'], run: (at) => pasteFromMenu(at).catch(toastError) },
  duplicate: { label: 'Duplicate', icon: CopyPlus, keys: ['Mod+D'], isEnabled: hasItems, run: duplicateSelection },
  remove: {
    label: 'Delete',
    icon: Trash2,
    keys: ['Delete', 'Backspace'],
    isEnabled: (state) => hasItems(state) || state.selection.edges.length > 0,
    run: removeSelection,
  },
  selectAll: { label: 'Select all', icon: SquareDashedMousePointer, keys: ['Mod+A'], run: selectAll },
  layOut: { label: 'Lay out automatically', icon: Network, keys: ['L'], run: layOutGems },
  fitView: { label: 'Fit to view', icon: Maximize, keys: ['F'], run: fitAll },
  zoomIn: { label: 'Zoom in', icon: ZoomIn, keys: ['+', '='], run: () => zoom('in') },
  zoomOut: { label: 'Zoom out', icon: ZoomOut, keys: ['-'], run: () => zoom('out') },
  settings: { label: 'Pipeline settings', icon: Settings2, run: showSettings },
  history: { label: 'Version history', icon: History, run: () => openDialog({ kind: 'history' }) },
  download: { label: 'Download the pipeline file', icon: Download, run: downloadPipeline },
  shortcuts: { label: 'Keyboard shortcuts', icon: Keyboard, keys: ['?'], run: () => openDialog({ kind: 'shortcuts' }) },
});
