import { HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import { scala } from '@codemirror/legacy-modes/mode/clike';
import { python } from '@codemirror/legacy-modes/mode/python';
import { EditorState, Text, type Extension } from '@codemirror/state';
import { Decoration, EditorView, lineNumbers, type DecorationSet } from '@codemirror/view';
import type { GeneratedFunction, Language } from '@gemline/codegen';
import { tags } from '@lezer/highlight';
import { useEffect, useRef, type ReactElement } from 'react';
import styles from './CodePanel.module.css';

const MARKED_LINE = 'cm-markedLine';

const colors = HighlightStyle.define([
  { tag: [tags.keyword, tags.meta], color: 'var(--syntax-keyword)' },
  { tag: [tags.definition(tags.variableName), tags.propertyName], color: 'var(--syntax-function)' },
  { tag: tags.string, color: 'var(--syntax-string)' },
  { tag: [tags.number, tags.atom, tags.bool], color: 'var(--syntax-number)' },
  { tag: [tags.typeName, tags.standard(tags.variableName)], color: 'var(--syntax-type)' },
  { tag: tags.comment, color: 'var(--syntax-comment)' },
  { tag: tags.operator, color: 'var(--syntax-operator)' },
]);

const layout = EditorView.theme({
  '&': { height: '100%', fontSize: 'var(--text-sm)' },
  '&.cm-focused': { outline: 'none' },
  '&:has(:focus-visible)': { outline: '2px solid var(--focus)', outlineOffset: '-2px' },
  '.cm-scroller': { fontFamily: 'var(--font-mono)', fontVariantLigatures: 'none', lineHeight: '1.6' },
  '.cm-content': { padding: 'var(--space-2) 0' },
  '.cm-line': { padding: '0 var(--space-3) 0 var(--space-2)' },
  '.cm-gutters': {
    border: 'none',
    background: 'var(--surface)',
    color: 'var(--text-faint)',
    fontSize: 'var(--text-xs)',
    lineHeight: '19px',
  },
  '.cm-lineNumbers .cm-gutterElement': { padding: '0 6px 0 var(--space-2)' },
  [`.${MARKED_LINE}`]: { background: 'var(--highlight-added)', boxShadow: 'inset 2px 0 var(--focus)' },
});

const codeTheme: Extension = [layout, syntaxHighlighting(colors)];

const CONTINUATION = 2;

/** Wraps long lines under their own indentation, so that the code keeps its shape in a narrow panel. */
function wrapLines(text: Text): Extension {
  const hanging = Array.from({ length: text.lines }, (_, index) => {
    const line = text.line(index + 1);
    const indent = line.text.search(/\S|$/) + CONTINUATION;
    const style = `padding-left: calc(var(--space-2) + ${indent}ch); text-indent: -${indent}ch`;
    return Decoration.line({ attributes: { style } }).range(line.from);
  });
  return [EditorView.lineWrapping, EditorView.decorations.of(Decoration.set(hanging))];
}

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
