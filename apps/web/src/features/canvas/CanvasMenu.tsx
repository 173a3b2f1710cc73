import type { Position } from '@gemline/gems';
import type { MouseEvent, ReactElement } from 'react';
import {
  canvasOf,
  COMMANDS,
  focusCanvas,
  menuItem,
  NOTHING,
  selectionOf,
  useCanvas,
  useEditorInstance,
  type Command,
  type Editor,
} from '../../state';
import { Menu, type MenuItem } from '../../ui';
import styles from './Canvas.module.css';
import { edgeAt, nodeAt } from './gestures/hit-test';

/** The menu is about the selection, so what is under the pointer is selected first. */
export function openMenuAtPointer(editor: Editor, event: MouseEvent): void {
  if (event.target instanceof HTMLTextAreaElement) return;
  event.preventDefault();
  const point = { x: event.clientX, y: event.clientY };
  const [node, edge] = [nodeAt(editor, point), edgeAt(editor, point)];
  const selection = node ? selectionOf([node]) : edge ? selectionOf([], [edge]) : NOTHING;
  if (!node?.selected) editor.getState().setSelection(selection);
  canvasOf(editor).setState({ menuAt: point });
}

function commandGroups(editor: Editor): Command[][] {
  const { gems, notes, edges } = editor.getState().selection;
  const { open, rename, connect, addGem, addNote, recipes, toggle, copy, cut, paste, duplicate, remove } = COMMANDS;
  if (gems.length + notes.length > 0) {
    const ofGem = gems.length === 1 ? [addGem, recipes, connect] : [];
    return [[open, rename, toggle], ofGem, [cut, copy, duplicate], [remove]];
  }
  if (edges.length > 0) return [[addGem], [remove]];
  return [
    [addGem, addNote, paste],
    [COMMANDS.selectAll, COMMANDS.layOut, COMMANDS.fitView],
  ];
}

function OpenMenu({ at }: { readonly at: Position }): ReactElement {
  const editor = useEditorInstance();
  const items = commandGroups(editor)
    .map((group) => group.filter((command) => command.isEnabled?.(editor.getState()) ?? true))
    .filter((group) => group.length > 0)
    .flatMap((group, index): MenuItem[] => [
      index > 0 && 'separator',
      ...group.map((command) => menuItem(editor, command, at)),
    ]);
  return (
    <Menu
      open
      align="start"
      items={items}
      trigger={
        <button
          aria-label="Canvas menu"
          tabIndex={-1}
          className={styles.menuAnchor}
          style={{ left: at.x, top: at.y }}
        />
      }
      onOpenChange={() => canvasOf(editor).setState({ menuAt: undefined })}
      onCloseAutoFocus={(event) => {
        event.preventDefault();
        if (document.activeElement === document.body) focusCanvas();
      }}
    />
  );
}

export function CanvasMenu(): ReactElement | null {
  const at = useCanvas((state) => state.menuAt);
  return at ? <OpenMenu key={`${at.x},${at.y}`} at={at} /> : null;
}
