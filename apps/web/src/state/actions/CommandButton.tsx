import type { Position } from '@gemline/gems';
import type { ReactElement } from 'react';
import { IconButton, type ButtonProps, type MenuAction } from '../../ui';
import { useEditor, useEditorInstance } from '../document/provider';
import type { Editor } from '../document/store';
import type { Command } from './commands';

export function CommandButton({ command, ...rest }: ButtonProps & { readonly command: Command }): ReactElement {
  const editor = useEditorInstance();
  const { label, icon, keys, isEnabled, run } = command;
  const disabled = useEditor((state) => isEnabled?.(state) === false);
  return (
    <IconButton
      {...rest}
      label={label}
      icon={icon}
      shortcut={keys?.[0]}
      disabled={disabled}
      onClick={() => run(editor)}
    />
  );
}

export function menuItem(editor: Editor, { label, icon, keys, run }: Command, screenPoint?: Position): MenuAction {
  return { label, icon, shortcut: keys?.[0], movesFocus: true, onSelect: () => run(editor, screenPoint) };
}
