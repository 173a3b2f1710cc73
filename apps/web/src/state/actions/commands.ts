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
import { toastError } from '../../ui';
import { fitAll, zoom } from '../canvas/viewport';
import type { Editor, EditorState } from '../document/store';
import { addNoteAt, placementBySelection } from './adding';
import { copyFromMenu, cutFromMenu, downloadPipeline, duplicateSelection, pasteFromMenu } from './clipboard';
import { openDialog } from './dialogs';
import { layOutGems, removeSelection, toggleSelection } from './editing';
import { openSelection, selectAll } from './navigating';

/** Something that the user can ask for. Buttons, menus, keys and the shortcut list are all made from these. */
export interface Command {
  readonly label: string;
  readonly icon: LucideIcon;
  /** The first is the one shown. */
  readonly keys?: readonly string[];
  isEnabled?(state: EditorState): boolean;
  /** `screenPoint` is where the pointer asked for it. */
  run(editor: Editor, screenPoint?: Position): void;
}

const itemCount = ({ selection }: EditorState): number => selection.gems.length + selection.notes.length;
const hasItems = (state: EditorState): boolean => itemCount(state) > 0;
const hasOneGem = ({ selectedGemId }: EditorState): boolean => selectedGemId !== undefined;

function showSettings(editor: Editor): void {
  editor.getState().select(undefined);
  openSelection(editor);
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
    run: (editor) => editor.getState().undo(),
  },
  redo: {
    label: 'Redo',
    icon: Redo2,
    keys: ['Mod+Shift+Z', 'Mod+Y'],
    isEnabled: ({ future }) => future.length > 0,
    run: (editor) => editor.getState().redo(),
  },
  addGem: {
    label: 'Add a gem…',
    icon: Plus,
    keys: ['/', 'Mod+K'],
    run: (editor, at) => openDialog(editor, { kind: 'add', placement: placementBySelection(editor, at) }),
  },
  addNote: { label: 'Add a note', icon: StickyNote, keys: ['N'], run: addNoteAt },
  recipes: {
    label: 'Use a recipe…',
    icon: WandSparkles,
    keys: ['R'],
    run: (editor) => openDialog(editor, { kind: 'recipes' }),
  },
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
    run: (editor) => openDialog(editor, { kind: 'rename' }),
  },
  connect: {
    label: 'Connect…',
    icon: Cable,
    keys: ['C'],
    isEnabled: hasOneGem,
    run: (editor) => openDialog(editor, { kind: 'connect' }),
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
  paste: {
    label: 'Paste',
    icon: ClipboardPaste,
    keys: ['Mod+V'],
    run: (editor, at) => pasteFromMenu(editor, at).catch(toastError),
  },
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
  zoomIn: { label: 'Zoom in', icon: ZoomIn, keys: ['+', '='], run: (editor) => zoom(editor, 'in') },
  zoomOut: { label: 'Zoom out', icon: ZoomOut, keys: ['-'], run: (editor) => zoom(editor, 'out') },
  settings: { label: 'Pipeline settings', icon: Settings2, run: showSettings },
  history: { label: 'Version history', icon: History, run: (editor) => openDialog(editor, { kind: 'history' }) },
  download: { label: 'Download the pipeline file', icon: Download, run: downloadPipeline },
  shortcuts: {
    label: 'Keyboard shortcuts',
    icon: Keyboard,
    keys: ['?'],
    run: (editor) => openDialog(editor, { kind: 'shortcuts' }),
  },
});
