import type { Note } from '@gemline/gems';
import { NodeResizer, type NodeProps, type ResizeParams } from '@xyflow/react';
import type { ReactElement } from 'react';
import {
  canvasOf,
  focusCanvas,
  GRID,
  updateNote,
  useCanvas,
  useEditor,
  useEditorInstance,
  type NoteNodeType,
} from '../../../state';
import { classNames } from '../../../ui';
import styles from './NoteNode.module.css';

function focusAtEnd(field: HTMLTextAreaElement | null): void {
  field?.focus({ preventScroll: true });
  field?.setSelectionRange(field.value.length, field.value.length);
}

/** The height that the field's text needs, if that is more than it has. */
function roomFor({ scrollHeight, clientHeight, offsetHeight }: HTMLTextAreaElement): Pick<Note, 'height'> {
  const hidden = scrollHeight - clientHeight;
  return hidden > 0 ? { height: Math.ceil((offsetHeight + hidden) / GRID) * GRID } : {};
}

export function NoteNode({ id, data: { note }, selected }: NodeProps<NoteNodeType>): ReactElement {
  const editor = useEditorInstance();
  const isEdited = useCanvas((state) => state.editedNoteId === note.id);
  // React Flow hands on new data a moment late, which would move the caret of a field that it controlled.
  const text = useEditor((state) => state.pipeline.notes?.find((other) => other.id === note.id)?.text ?? '');
  const { edit } = editor.getState();
  const write = (field: HTMLTextAreaElement): void => {
    const change = { text: field.value, ...roomFor(field) };
    edit((pipeline) => updateNote(pipeline, note.id, change), { coalesce: `note ${note.id}` });
  };
  const resize = (_: unknown, { x, y, width, height }: ResizeParams): void =>
    edit((pipeline) => updateNote(pipeline, note.id, { position: { x, y }, width, height }));
  return (
    <>
      {isEdited ? (
        <textarea
          id={id}
          ref={focusAtEnd}
          className={classNames(styles.note, 'nodrag nowheel')}
          aria-label="Note"
          data-edits-pipeline
          value={text}
          onChange={(event) => write(event.target)}
          onBlur={() => canvasOf(editor).setState({ editedNoteId: undefined })}
          onKeyDown={(event) => event.key === 'Escape' && focusCanvas()}
        />
      ) : (
        <div id={id} role="note" className={classNames(styles.note, text === '' && styles.blank)}>
          {text || 'Double-click to write a note'}
        </div>
      )}
      <NodeResizer isVisible={selected} minWidth={96} minHeight={40} color="var(--focus)" onResizeEnd={resize} />
    </>
  );
}
