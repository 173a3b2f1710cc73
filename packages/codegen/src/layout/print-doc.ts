import { eastAsianWidth } from 'get-east-asian-width';
import type { Doc } from './doc';

export interface PageFormat {
  readonly width: number;
  readonly indentWidth: number;
}

interface Command {
  readonly doc: Doc;
  readonly margin: number;
  readonly flat: boolean;
}

function isList(doc: Doc): doc is readonly Doc[] {
  return Array.isArray(doc);
}

/** Columns on a terminal, which is how formatters measure a line. */
export function textWidth(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  let width = 0;
  for (const character of text) {
    if (!/[\p{Mn}\p{Me}]/u.test(character)) width += eastAsianWidth(character.codePointAt(0) ?? 0);
  }
  return width;
}

/** Whether `next` on one line, and what follows it up to the first possible break, take at most `room` columns. */
function fits(next: Command, rest: readonly Command[], room: number): boolean {
  const pending = [next];
  let restIndex = rest.length;
  while (room >= 0) {
    const command = pending.pop() ?? rest[--restIndex];
    if (!command) return true;
    const { doc, flat } = command;
    if (typeof doc === 'string') room -= textWidth(doc);
    else if (isList(doc)) for (const part of doc.toReversed()) pending.push({ ...command, doc: part });
    else if (doc.kind === 'ifBroken') room -= flat ? 0 : doc.text.length;
    else if (doc.kind === 'line') {
      if (!flat) return true;
      room -= doc.flat.length;
    } else if (flat && doc.kind === 'group' && doc.broken) return false;
    else pending.push({ ...command, doc: doc.contents });
  }
  return false;
}

/** Lays `root` out, with every line indented by at least `depth` levels. */
export function printDoc(root: Doc, { width, indentWidth }: PageFormat, depth = 0): string {
  let column = depth * indentWidth;
  let output = ' '.repeat(column);
  const commands: Command[] = [{ doc: root, margin: column, flat: false }];
  const write = (text: string): void => {
    output += text;
    column += textWidth(text);
  };

  for (let command = commands.pop(); command; command = commands.pop()) {
    const { doc, margin, flat } = command;
    if (typeof doc === 'string') write(doc);
    else if (isList(doc)) for (const part of doc.toReversed()) commands.push({ doc: part, margin, flat });
    else if (doc.kind === 'indent') commands.push({ doc: doc.contents, margin: margin + indentWidth, flat });
    else if (doc.kind === 'ifBroken') write(flat ? '' : doc.text);
    else if (doc.kind === 'group') {
      const oneLine = { doc: doc.contents, margin, flat: true };
      commands.push({ ...oneLine, flat: flat || (!doc.broken && fits(oneLine, commands, width - column)) });
    } else if (flat) write(doc.flat);
    else {
      output += `\n${' '.repeat(margin)}`;
      column = margin;
    }
  }
  return output;
}
