import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';

export const MARKED_LINE = 'cm-markedLine';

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

export const codeTheme: Extension = [layout, syntaxHighlighting(colors)];
