import type { Extension } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';
import type { Diagnostic } from '@gemline/gems';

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
