import { storeHook, storePerEditor } from '../document/provider';
import type { Editor } from '../document/store';
import type { Placement } from './adding';

export type EditorDialog =
  | { readonly kind: 'add'; readonly placement: Placement }
  | { readonly kind: 'connect' | 'rename' | 'recipes' | 'history' | 'shortcuts' };

const dialogOf = storePerEditor<{ readonly shown?: EditorDialog }>({});
export const useDialog = storeHook(dialogOf);

export function openDialog(editor: Editor, shown: EditorDialog): void {
  dialogOf(editor).setState({ shown });
}

export function closeDialog(editor: Editor): void {
  dialogOf(editor).setState({ shown: undefined });
}
