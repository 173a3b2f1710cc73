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
