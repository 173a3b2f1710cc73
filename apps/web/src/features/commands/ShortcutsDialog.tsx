import type { ReactElement } from 'react';
import { COMMANDS, type Command } from '../../state';
import { Dialog, Keys } from '../../ui';
import styles from './ShortcutsDialog.module.css';

type Entry = Pick<Command, 'label' | 'keys'>;

const { undo, redo, addGem, addNote, recipes, open, rename, connect, toggle, cut, copy, paste, duplicate, remove } =
  COMMANDS;

const GROUPS: Readonly<Record<string, readonly Entry[]>> = {
  Anywhere: [
    { ...addGem, keys: ['Mod+K'] },
    undo,
    redo,
    { label: 'Save now', keys: ['Mod+S'] },
    { label: 'Next panel', keys: ['F6'] },
    { label: 'Previous panel', keys: ['Shift+F6'] },
    { label: 'From a form to the canvas', keys: ['Esc'] },
    COMMANDS.shortcuts,
  ],
  'On the canvas': [
    { label: 'Go to a neighbour', keys: ['Arrows'] },
    { label: 'Select it too', keys: ['Shift+Arrows'] },
    COMMANDS.selectAll,
    { label: 'Select nothing', keys: ['Esc'] },
    addGem,
    addNote,
    paste,
    COMMANDS.layOut,
    COMMANDS.fitView,
    COMMANDS.zoomIn,
    COMMANDS.zoomOut,
  ],
  'With a selection': [
    open,
    connect,
    rename,
    recipes,
    toggle,
    { label: 'Move', keys: ['Alt+Arrows'] },
    cut,
    copy,
    duplicate,
    remove,
    { label: 'Open its menu', keys: ['Shift+F10'] },
  ],
  'In the results grid': [
    { label: 'Move', keys: ['Arrows'] },
    { label: 'Select cells', keys: ['Shift+Arrows'] },
    { label: 'Inspect a frame, or sort', keys: ['Enter'] },
    { label: 'Close the inspector', keys: ['Esc'] },
    { label: 'Column profile', keys: ['Space'] },
    { label: 'Widen a column', keys: ['+'] },
    { label: 'Narrow it', keys: ['-'] },
    copy,
  ],
};

export function ShortcutsDialog({ onClose }: { onClose(): void }): ReactElement {
  return (
    <Dialog size="lg" title="Keyboard shortcuts" onClose={onClose}>
      <div className={styles.groups}>
        {Object.entries(GROUPS).map(([title, entries]) => (
          <section key={title}>
            <h3>{title}</h3>
            <dl>
              {entries.map(({ label, keys = [] }) => (
                <div key={label}>
                  <dt>{label.replace('…', '')}</dt>
                  <dd>
                    <Keys shortcut={keys[0]} />
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
    </Dialog>
  );
}
