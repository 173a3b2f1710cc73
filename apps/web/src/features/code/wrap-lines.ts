import type { Extension, Text } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';

const CONTINUATION = 2;

/** Wraps long lines under their own indentation, so that the code keeps its shape in a narrow panel. */
export function wrapLines(text: Text): Extension {
  const hanging = Array.from({ length: text.lines }, (_, index) => {
    const line = text.line(index + 1);
    const indent = line.text.search(/\S|$/) + CONTINUATION;
    const style = `padding-left: calc(var(--space-2) + ${indent}ch); text-indent: -${indent}ch`;
    return Decoration.line({ attributes: { style } }).range(line.from);
  });
  return [EditorView.lineWrapping, EditorView.decorations.of(Decoration.set(hanging))];
}
