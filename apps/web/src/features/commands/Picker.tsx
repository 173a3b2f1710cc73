import { Command } from 'cmdk';
import { Search } from 'lucide-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import { closeDialog, focusCanvas, useEditorInstance } from '../../state';
import { ActiveOptionMarker, classNames, Dialog, searchItems, TextInput } from '../../ui';
import styles from './Picker.module.css';

const MOST_SHOWN = 60;

export interface Choice {
  readonly label: string;
  readonly detail?: string;
  /** Other words that find it. */
  readonly keywords?: string;
  readonly icon: ReactNode;
  choose(): void;
}

interface PickerProps {
  readonly title: string;
  readonly placeholder: string;
  readonly choices: readonly Choice[];
}

/** A dialog to choose one thing by typing, with the arrow keys or with the pointer. It ends on the canvas. */
export function Picker({ title, placeholder, choices }: PickerProps): ReactElement {
  const editor = useEditorInstance();
  const [query, setQuery] = useState('');
  const found = searchItems(choices, query);
  const shown = found.slice(0, MOST_SHOWN);
  const pick = (choice: Choice): void => {
    closeDialog(editor);
    choice.choose();
    // The dialog holds on to the focus until React has removed it.
    queueMicrotask(focusCanvas);
  };
  return (
    <Dialog size="md" title={title} onClose={() => closeDialog(editor)}>
      <Command label={placeholder} shouldFilter={false} loop vimBindings={false} className={styles.picker}>
        <Command.Input asChild value={query}>
          <TextInput icon={Search} placeholder={placeholder} value={query} onChange={setQuery} />
        </Command.Input>
        {shown.length === 0 && <p className={styles.hint}>Nothing matches.</p>}
        {found.length > MOST_SHOWN && (
          <p className={styles.hint}>
            The first {MOST_SHOWN} of {found.length.toLocaleString('en-US')} are listed. Type to find the others.
          </p>
        )}
        <Command.List label={title} className={styles.list} hidden={shown.length === 0}>
          {shown.map((choice) => (
            <Command.Item
              key={choices.indexOf(choice)}
              value={String(choices.indexOf(choice))}
              className={styles.choice}
              onSelect={() => pick(choice)}
            >
              {choice.icon}
              <span className={classNames(styles.label, 'truncate')}>{choice.label}</span>
              <span className={classNames(styles.detail, 'truncate')}>{choice.detail}</span>
            </Command.Item>
          ))}
        </Command.List>
        <ActiveOptionMarker />
      </Command>
    </Dialog>
  );
}
