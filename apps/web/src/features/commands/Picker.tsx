import { Search } from 'lucide-react';
import { useId, useState, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';
import { focusCanvas } from '../../state/canvas/viewport';
import { classNames, Dialog, TextInput } from '../../ui';
import styles from './Picker.module.css';
import { searchChoices, type Searchable } from './search-choices';
import { closeDialog } from '../../state/actions/dialogs';

const MOST_SHOWN = 60;

export interface Choice extends Searchable {
  readonly icon: ReactNode;
  choose(): void;
}

interface PickerProps {
  readonly title: string;
  readonly placeholder: string;
  readonly choices: readonly Choice[];
}

function scrollIntoView(option: HTMLElement | null): void {
  option?.scrollIntoView({ block: 'nearest' });
}

/** A dialog to choose one thing by typing, with the arrow keys or with the pointer. It ends on the canvas. */
export function Picker({ title, placeholder, choices }: PickerProps): ReactElement {
  const listId = useId();
  const [{ query, active }, setSearch] = useState({ query: '', active: 0 });
  const found = searchChoices(choices, query);
  const shown = found.slice(0, MOST_SHOWN);
  const pick = (choice: Choice): void => {
    closeDialog();
    choice.choose();
    // The dialog holds on to the focus until React has removed it.
    queueMicrotask(focusCanvas);
  };
  const handleKey = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    // An input method uses these keys while it composes.
    if (event.nativeEvent.isComposing || shown.length === 0 || (!step && event.key !== 'Enter')) return;
    event.preventDefault();
    if (step) setSearch({ query, active: (active + step + shown.length) % shown.length });
    else pick(shown[active]);
  };
  return (
    <Dialog open size="md" title={title} onOpenChange={closeDialog}>
      <TextInput
        icon={Search}
        role="combobox"
        aria-label={placeholder}
        aria-expanded={shown.length > 0}
        aria-controls={listId}
        aria-activedescendant={shown.length > 0 ? `${listId}-${active}` : undefined}
        placeholder={placeholder}
        value={query}
        onChange={(text) => setSearch({ query: text, active: 0 })}
        onKeyDown={handleKey}
      />
      {shown.length === 0 && <p className={styles.hint}>Nothing matches.</p>}
      {found.length > MOST_SHOWN && (
        <p className={styles.hint}>
          The first {MOST_SHOWN} of {found.length.toLocaleString('en-US')} are listed. Type to find the others.
        </p>
      )}
      <ul id={listId} role="listbox" aria-label={title} className={styles.list} hidden={shown.length === 0}>
        {shown.map((choice, index) => (
          <li
            key={index}
            id={`${listId}-${index}`}
            ref={index === active ? scrollIntoView : undefined}
            role="option"
            aria-selected={index === active}
            className={styles.choice}
            onPointerMove={() => index !== active && setSearch({ query, active: index })}
            onClick={() => pick(choice)}
          >
            {choice.icon}
            <span className={classNames(styles.label, 'truncate')}>{choice.label}</span>
            <span className={classNames(styles.detail, 'truncate')}>{choice.detail}</span>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
