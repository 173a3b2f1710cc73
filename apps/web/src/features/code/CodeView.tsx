import { StreamLanguage } from '@codemirror/language';
import { scala } from '@codemirror/legacy-modes/mode/clike';
import { python } from '@codemirror/legacy-modes/mode/python';
import { EditorState, Text } from '@codemirror/state';
import { Decoration, EditorView, lineNumbers, type DecorationSet } from '@codemirror/view';
import type { GeneratedFunction, Language } from '@gemline/codegen';
import { useEffect, useRef, type ReactElement } from 'react';
import { codeTheme, MARKED_LINE } from './code-theme';
import styles from './CodePanel.module.css';
import { wrapLines } from './wrap-lines';

const GRAMMARS = { python: StreamLanguage.define(python), scala: StreamLanguage.define(scala) };
const markedLine = Decoration.line({ class: MARKED_LINE });

interface CodeViewProps {
  readonly code: string;
  readonly language: Language;
  readonly wrapsLines: boolean;
  /** Lit up and scrolled to. */
  readonly marked?: GeneratedFunction;
}

function markedLines(text: Text, { startLine, endLine }: GeneratedFunction): DecorationSet {
  return Decoration.set(
    Array.from({ length: endLine - startLine + 1 }, (_, offset) =>
      markedLine.range(text.line(startLine + offset).from),
    ),
  );
}

export function CodeView({ code, language, wrapsLines, marked }: CodeViewProps): ReactElement {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(undefined);

  useEffect(() => {
    const editor = (view.current = new EditorView({ parent: parent.current ?? undefined }));
    return () => editor.destroy();
  }, []);

  useEffect(() => {
    const doc = Text.of(code.split('\n'));
    const extensions = [
      codeTheme,
      lineNumbers(),
      GRAMMARS[language],
      wrapsLines ? wrapLines(doc) : [],
      EditorState.readOnly.of(true),
      EditorView.contentAttributes.of({ 'aria-label': 'Generated code', tabindex: '0' }),
      marked ? EditorView.decorations.of(markedLines(doc, marked)) : [],
    ];
    view.current?.setState(EditorState.create({ doc, extensions }));
    if (marked)
      view.current?.dispatch({
        effects: EditorView.scrollIntoView(doc.line(marked.startLine).from, { y: 'start', yMargin: 40 }),
      });
  }, [code, language, wrapsLines, marked]);

  return <div ref={parent} className={styles.code} />;
}
