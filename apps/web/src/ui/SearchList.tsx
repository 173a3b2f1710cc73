import { Command, useCommandState } from 'cmdk';
import { Check, Search } from 'lucide-react';
import { useLayoutEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { classNames } from './class-names';
import { TextInput } from './inputs';
import styles from './SearchList.module.css';

interface SearchItem {
  /** Unique in its list. */
  readonly value: string;
  readonly label: string;
  readonly detail?: string;
  readonly group?: string;
  readonly isChosen?: boolean;
  onSelect(): void;
}

interface SearchListProps {
  readonly label: string;
  readonly query: string;
  /** Those that fit the query. */
  readonly items: readonly SearchItem[];
  readonly mono?: boolean;
  /** It is given the value of the item under the pointer or the arrow keys. */
  footer?(active: string): ReactNode;
  onQuery(query: string): void;
}

const MOST_SHOWN = 200;

/** The items that hold every word of the query, those whose label starts with it first. */
export function searchItems<Item extends { label: string; detail?: string; keywords?: string }>(
  items: readonly Item[],
  query: string,
): Item[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const holdsAll = (text: string): boolean => words.every((word) => text.toLowerCase().includes(word));
  const rank = ({ label, keywords = '' }: Item): number =>
    label.toLowerCase().startsWith(words.join(' ')) ? 0 : holdsAll(label) ? 1 : holdsAll(keywords) ? 2 : 3;
  return items
    .filter(({ label, detail = '', keywords = '' }) => holdsAll(`${label} ${detail} ${keywords}`))
    .sort((a, b) => rank(a) - rank(b));
}

/** cmdk can go on naming an option that a search has removed, which leaves a screen reader silent. Put this inside it. */
export function ActiveOptionMarker(): ReactElement {
  const marker = useRef<HTMLSpanElement>(null);
  useCommandState(({ value, selectedItemId }) => `${value} ${selectedItemId}`);
  useLayoutEffect(() => {
    const root = marker.current?.parentElement;
    const active = root?.querySelector('[role=option][aria-selected=true]');
    for (const control of root?.querySelectorAll('[role=combobox], [role=listbox]') ?? []) {
      if (active) control.setAttribute('aria-activedescendant', active.id);
      else control.removeAttribute('aria-activedescendant');
    }
  });
  return <span ref={marker} hidden />;
}

function Footer({ render }: { render(active: string): ReactNode }): ReactNode {
  const content = render(useCommandState(({ value }) => value));
  return content && <div className={styles.note}>{content}</div>;
}

/** A list to pick from by typing, with the arrow keys or with the pointer. */
export function SearchList({ label, query, items, mono, footer, onQuery }: SearchListProps): ReactElement {
  const shown = items.slice(0, MOST_SHOWN);
  return (
    <Command label={label} shouldFilter={false} loop vimBindings={false} className={styles.search}>
      <Command.Input asChild value={query}>
        <TextInput icon={Search} placeholder={label} value={query} onChange={onQuery} />
      </Command.Input>
      <Command.List label={label} className={classNames(styles.list, mono && styles.mono)} hidden={shown.length === 0}>
        {[...new Set(shown.map(({ group }) => group))].map((group) => (
          <Command.Group key={group ?? ''} heading={group}>
            {shown
              .filter((item) => item.group === group)
              .map((item) => (
                <Command.Item
                  key={item.value}
                  value={item.value}
                  aria-checked={item.isChosen}
                  className={styles.item}
                  onSelect={item.onSelect}
                >
                  {item.isChosen !== undefined && <Check size={13} aria-hidden className={styles.check} />}
                  <span className="truncate">{item.label}</span>
                  <small className="truncate">{item.detail}</small>
                </Command.Item>
              ))}
          </Command.Group>
        ))}
      </Command.List>
      {shown.length === 0 && <p className={styles.note}>Nothing matches.</p>}
      {items.length > MOST_SHOWN && <p className={styles.note}>Type to find the other {items.length - MOST_SHOWN}.</p>}
      {footer && <Footer render={footer} />}
      <ActiveOptionMarker />
    </Command>
  );
}
