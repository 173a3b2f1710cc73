import { standardKeymap } from '@codemirror/commands';
import { Annotation, Compartment, type Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { useLayoutEffect, useRef, type RefObject } from 'react';
import { editorLook } from './editor-look';

interface CodeEditorOptions {
  readonly value: string;
  /** Called once. */
  createExtensions(): Extension;
  /** Swapped in whenever its identity changes. */
  readonly changing: Extension;
  onChange(value: string): void;
}

const fromOutside = Annotation.define<true>();
const changingPart = new Compartment();

/** A CodeMirror editor that follows `value`, as an input does. It has no history: undo belongs to the whole editor. */
export function useCodeEditor(options: CodeEditorOptions): RefObject<HTMLDivElement | null> {
  const { value, changing } = options;
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(undefined);
  const latest = useRef(options);
  useLayoutEffect(() => {
    latest.current = options;
  });

  useLayoutEffect(() => {
    const editor = new EditorView({
      parent: host.current ?? undefined,
      doc: latest.current.value,
      extensions: [
        latest.current.createExtensions(),
        changingPart.of([]),
        editorLook(),
        keymap.of(standardKeymap),
        EditorView.updateListener.of(({ docChanged, transactions, state }) => {
          if (docChanged && !transactions.some((transaction) => transaction.annotation(fromOutside)))
            latest.current.onChange(state.doc.toString());
        }),
      ],
    });
    view.current = editor;
    return () => editor.destroy();
  }, []);

  useLayoutEffect(() => {
    const editor = view.current;
    if (!editor) return;
    const text = editor.state.toText(value);
    const replacement = {
      changes: { from: 0, to: editor.state.doc.length, insert: text },
      selection: { anchor: text.length },
    };
    editor.dispatch({
      ...(!editor.state.doc.eq(text) && replacement),
      effects: changingPart.reconfigure(changing),
      annotations: fromOutside.of(true),
    });
  }, [value, changing]);

  return host;
}
