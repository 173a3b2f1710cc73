import { useEffect } from 'react';
import {
  canvasElement,
  canvasOwnsKeys,
  COMMANDS,
  FIELD,
  focusCanvas,
  focusRegion,
  goToNeighbour,
  nudgeSelection,
  openMenuAtSelection,
  saveNow,
  shortcutOf,
  SIDE_PANEL_ID,
  trackKeyOwner,
  useEditorInstance,
  type Command,
  type Editor,
} from '../../state';

type Action = Pick<Command, 'keys' | 'isEnabled' | 'run'>;

const DIRECTIONS = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

// Cut, copy and paste arrive as clipboard events instead.
const { cut: _cut, copy: _copy, paste: _paste, open, ...NEAR_CANVAS } = COMMANDS;

/** A focused button has its own use for these. */
const ON_CANVAS: readonly Action[] = [
  open,
  ...Object.entries(DIRECTIONS).flatMap(([key, direction]): Action[] => [
    { keys: [key], run: (editor) => goToNeighbour(editor, direction, { extend: false }) },
    { keys: [`Shift+${key}`], run: (editor) => goToNeighbour(editor, direction, { extend: true }) },
    {
      keys: [`Alt+${key}`],
      isEnabled: COMMANDS.duplicate.isEnabled,
      run: (editor) => nudgeSelection(editor, direction),
    },
  ]),
  { keys: ['Escape'], run: (editor) => editor.getState().select(undefined) },
  { keys: ['Shift+F10', 'ContextMenu'], run: openMenuAtSelection },
];

const ANYWHERE: readonly Action[] = [
  { ...COMMANDS.addGem, keys: ['Mod+K'] },
  { keys: ['Mod+S'], run: saveNow },
  { keys: ['F6'], run: () => focusRegion(1) },
  { keys: ['Shift+F6'], run: () => focusRegion(-1) },
];

function actionsAt(target: Element): readonly Action[] {
  const isOnCanvas = target === canvasElement() || target === document.body;
  if (canvasOwnsKeys()) return [...(isOnCanvas ? ON_CANVAS : []), ...Object.values(NEAR_CANVAS), ...ANYWHERE];
  const isField = target.matches(FIELD);
  // A field that is not part of the pipeline, such as a search box, keeps the browser's own undo.
  const hasOwnUndo = isField && !target.closest('[data-edits-pipeline]');
  return [
    ...ANYWHERE,
    ...(hasOwnUndo ? [] : [COMMANDS.undo, COMMANDS.redo]),
    ...(isField ? [] : [COMMANDS.shortcuts, COMMANDS.addGem]),
    ...(target.closest(`#${SIDE_PANEL_ID}`) ? [{ keys: ['Escape'], run: focusCanvas }] : []),
  ];
}

function handleKey(editor: Editor, event: KeyboardEvent): void {
  const { target, defaultPrevented, isComposing } = event;
  if (defaultPrevented || isComposing || !(target instanceof Element)) return;
  if (document.querySelector('[role=dialog], [role=menu]')) return;
  const shortcut = shortcutOf(event);
  const action = actionsAt(target).find(({ keys }) => keys?.includes(shortcut));
  if (!action) return;
  event.preventDefault();
  if (action.isEnabled?.(editor.getState()) ?? true) action.run(editor);
}

export function useEditorKeys(): void {
  const editor = useEditorInstance();
  useEffect(() => {
    const listening = new AbortController();
    trackKeyOwner(listening.signal);
    window.addEventListener('keydown', (event) => handleKey(editor, event), listening);
    return () => listening.abort();
  }, [editor]);
}
