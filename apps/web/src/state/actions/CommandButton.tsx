import type { Position } from '@gemline/gems';
import type { ReactElement } from 'react';
import { useEditor } from '../document/store';
import { IconButton, type ButtonProps, type MenuAction } from '../../ui';
import type { Command } from './commands';

export function CommandButton({ command, ...rest }: ButtonProps & { readonly command: Command }): ReactElement {
  const { label, icon, keys, isEnabled, run } = command;
  const disabled = useEditor((state) => isEnabled?.(state) === false);
  return (
    <IconButton {...rest} label={label} icon={icon} shortcut={keys?.[0]} disabled={disabled} onClick={() => run()} />
  );
}

export function menuItem({ label, icon, keys, run }: Command, screenPoint?: Position): MenuAction {
  return { label, icon, shortcut: keys?.[0], movesFocus: true, onSelect: () => run(screenPoint) };
}
