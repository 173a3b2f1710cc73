import type { MouseEvent } from 'react';
import { COMMANDS, type Editor } from '../../../state';
import { nodeAt } from './hit-test';

/** A double-click opens a gem or a note, and anywhere else adds a gem. */
export function openAtPointer(editor: Editor, { clientX, clientY, target }: MouseEvent): void {
  if (target instanceof Element && target.closest('.react-flow__panel')) return;
  const point = { x: clientX, y: clientY };
  (nodeAt(editor, point) ? COMMANDS.open : COMMANDS.addGem).run(editor, point);
}
