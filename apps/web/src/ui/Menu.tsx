import { Check, type LucideIcon } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import { useRef, type ReactElement } from 'react';
import { classNames } from './class-names';
import { Keys } from './Keys';
import styles from './popup.module.css';

export interface MenuAction {
  readonly label: string;
  readonly icon?: LucideIcon;
  readonly shortcut?: string;
  readonly danger?: boolean;
  readonly disabled?: boolean;
  /** Makes it a checkbox item. */
  readonly checked?: boolean;
  /** Runs it once the menu has handed back the focus, so that it can take the focus on, as a dialog does. */
  readonly movesFocus?: boolean;
  onSelect(): void;
}

/** `false` is left out, so that an item can be written `condition && {...}`. */
export type MenuItem = MenuAction | 'separator' | false;

function Item({ label, icon: Icon, shortcut, danger, disabled, checked, onSelect }: MenuAction): ReactElement {
  const Row = checked === undefined ? DropdownMenu.Item : DropdownMenu.CheckboxItem;
  return (
    <Row
      className={classNames(styles.item, danger && styles.danger)}
      disabled={disabled}
      onSelect={() => onSelect()}
      {...(checked !== undefined && { checked })}
    >
      {Icon && <Icon size={15} aria-hidden />}
      <span className={classNames(styles.label, 'truncate')}>{label}</span>
      {shortcut && (
        <span aria-hidden>
          <Keys shortcut={shortcut} />
        </span>
      )}
      {checked && <Check size={14} aria-hidden />}
    </Row>
  );
}

interface MenuProps {
  readonly trigger: ReactElement;
  readonly items: readonly MenuItem[];
  readonly align?: 'start' | 'center' | 'end';
  readonly side?: 'bottom' | 'right';
  readonly open?: boolean;
  onOpenChange?(open: boolean): void;
  onCloseAutoFocus?(event: Event): void;
}

export function Menu({ trigger, items, align = 'end', side, onCloseAutoFocus, ...root }: MenuProps): ReactElement {
  const deferred = useRef<MenuAction>(undefined);
  const choose = (item: MenuAction): void => {
    if (item.movesFocus) deferred.current = item;
    else item.onSelect();
  };
  const finish = (event: Event): void => {
    onCloseAutoFocus?.(event);
    if (deferred.current) queueMicrotask(deferred.current.onSelect);
    deferred.current = undefined;
  };
  return (
    <DropdownMenu.Root modal={false} {...root}>
      <DropdownMenu.Trigger asChild>{trigger}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          className={styles.menu}
          align={align}
          side={side}
          sideOffset={4}
          collisionPadding={8}
          onCloseAutoFocus={finish}
        >
          {items.map((item, index) =>
            item === 'separator' ? (
              <DropdownMenu.Separator key={index} className={styles.separator} />
            ) : (
              item && <Item key={index} {...item} onSelect={() => choose(item)} />
            ),
          )}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
