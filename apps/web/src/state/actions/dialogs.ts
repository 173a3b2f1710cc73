import { create } from 'zustand';
import type { Placement } from './adding';

export type EditorDialog =
  | { readonly kind: 'add'; readonly placement: Placement }
  | { readonly kind: 'connect' | 'rename' | 'recipes' | 'history' | 'shortcuts' };

export const useDialog = create<{ readonly shown?: EditorDialog }>(() => ({}));

export function openDialog(shown: EditorDialog): void {
  useDialog.setState({ shown });
}

export function closeDialog(): void {
  useDialog.setState({ shown: undefined });
}
