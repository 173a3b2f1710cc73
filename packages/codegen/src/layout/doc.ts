/** Text with the places where it may break, after Wadler's "A prettier printer". */
export type Doc =
  | string
  | readonly Doc[]
  /** Its lines are all spaces if it fits, and otherwise all break. */
  | { readonly kind: 'group'; readonly contents: Doc; readonly broken: boolean }
  | { readonly kind: 'indent'; readonly contents: Doc }
  | { readonly kind: 'line'; readonly flat: string }
  | { readonly kind: 'ifBroken'; readonly text: string };

export const line: Doc = { kind: 'line', flat: ' ' };
export const softLine: Doc = { kind: 'line', flat: '' };

export function group(contents: Doc, broken = false): Doc {
  return { kind: 'group', contents, broken };
}

export function indent(contents: Doc): Doc {
  return { kind: 'indent', contents };
}

/** Text that appears only when the group around it breaks. */
export function ifBroken(text: string): Doc {
  return { kind: 'ifBroken', text };
}

export function commaSeparated(items: readonly Doc[]): Doc {
  return items.map((item, index) => (index === 0 ? item : [',', line, item]));
}

/** On one line, or indented on the lines between the brackets. */
export function bracketed(open: Doc, contents: Doc, close: Doc, broken = false): Doc {
  return group([open, indent([softLine, contents]), softLine, close], broken);
}
