import type { Position } from '@gemline/gems';
import { useEffect } from 'react';
import {
  addFiles,
  canvasElement,
  canvasOwnsKeys,
  droppedFiles,
  pasteText,
  positionAt,
  removeSelection,
  selectionText,
  useEditorInstance,
  type Editor,
} from '../../../state';
import { toastError } from '../../../ui';
import { pointOf } from './hit-test';

function copy(editor: Editor, event: ClipboardEvent): void {
  // With nothing focused, selected text on the page is what the user means.
  const isAboutText = document.activeElement === document.body && getSelection()?.isCollapsed === false;
  const text = canvasOwnsKeys() && !isAboutText && selectionText(editor);
  if (!text) return;
  event.preventDefault();
  event.clipboardData?.setData('text/plain', text);
  if (event.type === 'cut') removeSelection(editor);
}

function paste(editor: Editor, event: ClipboardEvent, pointer: Position | undefined): void {
  if (!canvasOwnsKeys() || !event.clipboardData) return;
  event.preventDefault();
  const position = positionAt(editor, pointer);
  // A spreadsheet copies a picture of its cells too, so text comes before files.
  const text = event.clipboardData.getData('text/plain');
  const pasting = text
    ? pasteText(editor, text, position)
    : droppedFiles(event.clipboardData).then((files) => addFiles(editor, files, position));
  pasting.catch(toastError);
}

/** The browser's own copy, cut and paste, which need no permission. Pasting goes to the pointer, if it is here. */
export function useClipboard(): void {
  const editor = useEditorInstance();
  useEffect(() => {
    const listening = new AbortController();
    let pointer: Position | undefined;
    canvasElement()?.addEventListener('pointermove', (event) => (pointer = pointOf(event)), listening);
    canvasElement()?.addEventListener('pointerleave', () => (pointer = undefined), listening);
    document.addEventListener('copy', (event) => copy(editor, event), listening);
    document.addEventListener('cut', (event) => copy(editor, event), listening);
    document.addEventListener('paste', (event) => paste(editor, event, pointer), listening);
    return () => listening.abort();
  }, [editor]);
}
