import { createContext, use } from 'react';
import { createStore, useStore, type StoreApi } from 'zustand';
import type { Editor } from './store';

/** Gives the components below it their editor. */
export const EditorProvider = createContext<Editor | undefined>(undefined);

export function useEditorInstance(): Editor {
  const editor = use(EditorProvider);
  if (!editor) throw new Error('This component needs an EditorProvider above it.');
  return editor;
}

/** Something that each editor has one of, made when it is first asked for. */
export function perEditor<Part>(create: (editor: Editor) => Part): (editor: Editor) => Part {
  const parts = new WeakMap<Editor, Part>();
  return (editor) => {
    if (!parts.has(editor)) parts.set(editor, create(editor));
    return parts.get(editor) as Part;
  };
}

export function storePerEditor<State>(initial: State): (editor: Editor) => StoreApi<State> {
  return perEditor(() => createStore(() => initial));
}

type StoreHook<State> = <Part = State>(select?: (state: State) => Part) => Part;

/** The hook through which components read that store of their own editor. */
export function storeHook<State>(storeOf: (editor: Editor) => StoreApi<State>): StoreHook<State> {
  return function useEditorStore<Part>(select = (state: State) => state as unknown as Part) {
    return useStore(storeOf(useEditorInstance()), select);
  };
}

export const useEditor = storeHook((editor) => editor);
