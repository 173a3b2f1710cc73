import { counted } from '@gemline/gems';
import { Columns3, Search } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { Button, Checkbox, IconButton, Popover, TextInput } from '../../../ui';
import type { TableView } from '../view/use-table-view';
import styles from './ColumnsMenu.module.css';

const MOST_LISTED = 200;

/** Finds a column, jumps to it, and hides or shows it. */
export function ColumnsMenu({ view, label }: { readonly view: TableView; readonly label: string }): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const [search, setSearch] = useState('');
  const columns = view.page?.allColumns ?? [];
  const hidden = view.spec.hidden.filter((name) => columns.some((column) => column.name === name));
  const matches = columns.filter(({ name }) => name.toLowerCase().includes(search.toLowerCase()));

  const setShown = (name: string, isShown: boolean): void =>
    view.setHidden(isShown ? hidden.filter((other) => other !== name) : [...hidden, name]);
  const jumpTo = (name: string): void => {
    setShown(name, true);
    view.setReveal({ column: name, focus: true });
    setOpen(false);
  };
  const open = (next: boolean): void => {
    setSearch('');
    setOpen(next);
  };

  const trigger = (
    <IconButton
      size="sm"
      icon={Columns3}
      label={hidden.length > 0 ? `${label} (${hidden.length} hidden)` : label}
      className={hidden.length > 0 ? styles.hiding : undefined}
    />
  );
  return (
    <Popover label={label} align="end" className={styles.menu} open={isOpen} onOpenChange={open} trigger={trigger}>
      <TextInput
        size="sm"
        icon={Search}
        aria-label="Jump to a column"
        placeholder="Jump to a column"
        value={search}
        onChange={setSearch}
        onKeyDown={(event) => event.key === 'Enter' && matches.length > 0 && jumpTo(matches[0].name)}
      />
      <ul className={styles.list}>
        {matches.slice(0, MOST_LISTED).map(({ name, type }, index) => (
          <li key={index}>
            <Checkbox
              aria-label={`Show ${name}`}
              checked={!hidden.includes(name)}
              onChange={(isShown) => setShown(name, isShown)}
            />
            <button type="button" className={styles.jump} aria-label={`Jump to ${name}`} onClick={() => jumpTo(name)}>
              <span className="truncate">{name}</span>
              <code className="truncate">{type}</code>
            </button>
          </li>
        ))}
      </ul>
      <div className={styles.footer}>
        <span>
          {matches.length > MOST_LISTED
            ? `The first ${MOST_LISTED} of ${matches.length}`
            : counted(matches.length, 'column')}
        </span>
        <Button size="sm" variant="ghost" disabled={hidden.length === 0} onClick={() => view.setHidden([])}>
          Show all
        </Button>
      </div>
    </Popover>
  );
}
