import { completionStatus } from '@codemirror/autocomplete';
import { StateEffect, StateField, type EditorState, type Extension } from '@codemirror/state';
import { EditorView, hoverTooltip, showTooltip, type Tooltip } from '@codemirror/view';
import { findFunction, type FunctionDefinition } from '@gemline/expr';
import { QUOTED } from './sql-language';

export interface EnclosingCall {
  readonly name: string;
  /** Where the name starts. */
  readonly start: number;
  /** The argument that the cursor is in, from 0. */
  readonly argument: number;
}

const TOKEN = new RegExp(`${QUOTED.source}|(\\w*)\\s*\\(|[),]|\\w+`, 'g');

/** The innermost call that is still open at the end of `before`, the text left of the cursor. */
export function enclosingCall(before: string): EnclosingCall | undefined {
  const open: { name: string; start: number; argument: number }[] = [];
  for (const { 0: token, 1: name, index } of before.matchAll(TOKEN)) {
    if (name !== undefined) open.push({ name, start: index, argument: 0 });
    else if (token === ')') open.pop();
    else if (token === ',' && open.length > 0) open[open.length - 1].argument++;
  }
  return open.findLast(({ name }) => name !== '');
}

function element(tag: string, ...children: (string | Node)[]): HTMLElement {
  const node = document.createElement(tag);
  node.append(...children);
  return node;
}

function helpTooltip(
  position: number,
  name: string,
  { parameters, help }: FunctionDefinition,
  argument?: number,
): Tooltip {
  const repeated = parameters.findIndex((parameter) => parameter.startsWith('...'));
  const active = argument !== undefined && repeated >= 0 ? Math.min(argument, repeated) : argument;
  return {
    pos: position,
    above: true,
    create() {
      const list = parameters.flatMap((parameter, index) => [
        index > 0 ? ', ' : '',
        element(index === active ? 'b' : 'span', parameter),
      ]);
      const dom = element('div', element('code', `${name}(`, ...list, ')'), element('div', help));
      dom.className = 'cm-signature';
      dom.role = 'status';
      return { dom };
    },
  };
}

const setFocused = StateEffect.define<boolean>();

const isFocused = StateField.define({
  create: () => false,
  update: (focused, { effects }) => effects.findLast((effect) => effect.is(setFocused))?.value ?? focused,
});

function signatureAtCursor(state: EditorState): Tooltip | null {
  const call = state.field(isFocused) ? enclosingCall(state.sliceDoc(0, state.selection.main.head)) : undefined;
  const definition = call && findFunction(call.name);
  return definition ? helpTooltip(call.start, call.name, definition, call.argument) : null;
}

const helpOnHover = hoverTooltip(({ state }, position) => {
  const word = state.wordAt(position);
  if (!word || state.sliceDoc(word.to, word.to + 1) !== '(' || signatureAtCursor(state) || completionStatus(state))
    return null;
  const name = state.sliceDoc(word.from, word.to);
  const definition = findFunction(name);
  return definition ? { ...helpTooltip(word.from, name, definition), end: word.to } : null;
});

/** Shows a function's parameters while the cursor is inside its call, and on hover. */
export const signatureHelp: Extension = [
  isFocused,
  // Not `focusChangeEffect`, which is dropped when completion opens in the same moment.
  EditorView.domEventObservers({
    focus: (_, view) => view.dispatch({ effects: setFocused.of(true) }),
    blur: (_, view) => view.dispatch({ effects: setFocused.of(false) }),
  }),
  showTooltip.compute([isFocused, 'doc', 'selection'], signatureAtCursor),
  helpOnHover,
];
