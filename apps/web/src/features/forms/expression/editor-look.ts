import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { Decoration, EditorView, tooltips, type Rect } from '@codemirror/view';
import type { Diagnostic } from '@gemline/gems';
import { tags } from '@lezer/highlight';

const colours = HighlightStyle.define([
  { tag: tags.keyword, color: 'var(--syntax-keyword)' },
  { tag: [tags.function(tags.variableName), tags.definition(tags.variableName)], color: 'var(--syntax-function)' },
  { tag: tags.string, color: 'var(--syntax-string)' },
  { tag: [tags.number, tags.atom], color: 'var(--syntax-number)' },
  { tag: tags.typeName, color: 'var(--syntax-type)' },
  { tag: tags.comment, color: 'var(--syntax-comment)' },
  { tag: tags.operator, color: 'var(--syntax-operator)' },
]);

const MONO = { fontFamily: 'var(--font-mono)', fontSize: 'var(--text-sm)', fontVariantLigatures: 'none' };

const theme = EditorView.theme({
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { ...MONO, lineHeight: '18px', overflow: 'visible' },
  '.cm-content': { padding: '5px 0', caretColor: 'var(--text)', outline: 'none' },
  // When typing replaces a whole line, Chromium writes the look of its first token into the line's style, as a fixed
  // colour, and CodeMirror does not always take it off again.
  '.cm-line': { padding: '0 var(--space-2)', color: 'inherit !important', textDecoration: 'none !important' },
  '.cm-placeholder': { color: 'var(--text-faint)', fontStyle: 'italic', whiteSpace: 'nowrap' },
  '.cm-underline-error': { textDecoration: 'underline wavy var(--error)', textDecorationSkipInk: 'none' },
  '.cm-underline-warning': { textDecoration: 'underline dotted 2px var(--warning)', textUnderlineOffset: '3px' },
  '.cm-tooltip': {
    zIndex: 'var(--layer-popup)',
    border: '1px solid var(--border-strong)',
    borderRadius: 'var(--radius)',
    background: 'var(--surface-raised)',
    boxShadow: 'var(--shadow)',
    color: 'var(--text)',
    fontSize: 'var(--text-sm)',
  },
  // Clear of the field's border.
  '.cm-tooltip-above': { translate: '0 -9px' },
  '.cm-tooltip-below': { translate: '0 9px' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': { ...MONO, maxHeight: '200px', maxWidth: '360px', padding: '3px' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li': { padding: '4px 6px', borderRadius: 'var(--radius-sm)' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]': {
    background: 'var(--accent-soft)',
    color: 'var(--text)',
  },
  '.cm-completionMatchedText': { textDecoration: 'none', color: 'var(--accent-text)', fontWeight: '600' },
  '.cm-completionDetail': {
    color: 'var(--text-muted)',
    fontSize: 'var(--text-xs)',
    fontStyle: 'normal',
    marginLeft: 'var(--space-2)',
  },
  '.cm-tooltip.cm-completionInfo, .cm-signature': { maxWidth: '370px', padding: '6px 8px', color: 'var(--text-muted)' },
  '.cm-completionInfo': { marginInline: 'var(--space-1)' },
  '.cm-signature': { pointerEvents: 'none' },
  '.cm-signature code': { ...MONO, color: 'var(--text)' },
  '.cm-signature b': { color: 'var(--accent-text)', textDecoration: 'underline' },
});

const WINDOW_MARGIN = 12;

function tooltipSpace(): Rect {
  const { clientWidth, clientHeight } = document.documentElement;
  return {
    top: WINDOW_MARGIN,
    left: WINDOW_MARGIN,
    right: clientWidth - WINDOW_MARGIN,
    bottom: clientHeight - WINDOW_MARGIN,
  };
}

let tooltipHost: HTMLElement | undefined;

/** The app's colours and fonts, and tooltips that the scrolling form does not clip. */
export function editorLook(): Extension {
  tooltipHost ??= document.body.appendChild(document.createElement('div'));
  return [theme, syntaxHighlighting(colours), tooltips({ parent: tooltipHost, tooltipSpace }), EditorView.lineWrapping];
}

export type Underline = Pick<Diagnostic, 'severity' | 'message' | 'span'>;

/** Underlines each problem's span. One that points past the end, at what is missing, marks the last character. */
export function underlines(problems: readonly Underline[]): Extension {
  return EditorView.decorations.compute(['doc'], ({ doc }) => {
    const marks = problems.flatMap(({ severity, message, span }) => {
      if (!span || doc.length === 0) return [];
      const from = Math.min(span.start, doc.length - 1);
      const to = Math.min(Math.max(span.end, from + 1), doc.length);
      const className = severity === 'error' ? 'cm-underline-error' : 'cm-underline-warning';
      return Decoration.mark({ class: className, attributes: { title: message } }).range(from, to);
    });
    return Decoration.set(marks, true);
  });
}
