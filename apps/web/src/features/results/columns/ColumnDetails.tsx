import { ArrowDown, ArrowUp, EyeOff, Pin } from 'lucide-react';
import { lazy, Suspense, useMemo, type ReactElement } from 'react';
import { useAnswer } from '../../../state';
import { Button, Loading, Notice } from '../../../ui';
import type { GridColumn } from '../../../workers/protocol/page';
import type { TableView } from '../view/use-table-view';
import styles from './ColumnDetails.module.css';
import { Profile } from './Profile';

const ColumnEdits = lazy(async () => ({ default: (await import('./ColumnEdits')).ColumnEdits }));

/** More would leave no room for the columns that scroll. */
const MOST_PINNED = 4;

interface ColumnDetailsProps {
  readonly view: TableView;
  readonly column: GridColumn;
  onDone(): void;
}

/** A column's profile, and what can be done with it. */
export function ColumnDetails({ view, column, onDone }: ColumnDetailsProps): ReactElement {
  const { ref, hidden, sort, pinned = [] } = view.spec;
  const { name, type, unavailable } = column;
  const { answer: profile, error = unavailable } = useAnswer(
    'profile',
    ref,
    useMemo(() => ({ ref, column: name }), [ref, name]),
  );

  const sortButton = (direction: 'asc' | 'desc', label: string): ReactElement => {
    const isSorted = sort?.column === name && sort.direction === direction;
    const toggle = (): void => {
      view.setSort(isSorted ? undefined : { column: name, direction });
      onDone();
    };
    return (
      <Button
        size="sm"
        icon={direction === 'asc' ? ArrowUp : ArrowDown}
        aria-pressed={isSorted}
        disabled={!column.sortable}
        onClick={toggle}
      >
        {label}
      </Button>
    );
  };
  const hide = (): void => {
    view.setHidden([...hidden, name]);
    onDone();
  };

  const isPinned = pinned.includes(name);
  const pin = (): void => {
    view.setPinned(isPinned ? pinned.filter((other) => other !== name) : [...pinned, name].slice(-MOST_PINNED));
    onDone();
  };

  return (
    <div className={styles.layout}>
      <div className={styles.details}>
        <p className={styles.heading}>
          <b>{name}</b> <code>{type}</code>
        </p>
        {error !== undefined ? (
          <Notice tone="warning">{error}</Notice>
        ) : (
          <div className={styles.profile}>
            {profile ? <Profile profile={profile} /> : <Loading label="Profiling the column" />}
          </div>
        )}
        <div className={styles.actions}>
          {sortButton('asc', 'Ascending')}
          {sortButton('desc', 'Descending')}
          <Button size="sm" icon={EyeOff} onClick={hide}>
            Hide
          </Button>
          <Button size="sm" icon={Pin} aria-pressed={isPinned} onClick={pin}>
            Pin
          </Button>
        </div>
      </div>
      <Suspense>
        <ColumnEdits outputRef={ref} column={column} onDone={onDone} />
      </Suspense>
    </div>
  );
}
