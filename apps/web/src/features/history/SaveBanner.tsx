import type { StoredPipeline } from '@gemline/api';
import { useState, type ReactElement, type ReactNode } from 'react';
import {
  continueAsCopy,
  downloadPipeline,
  keepMine,
  keepTheirs,
  restoreAndSave,
  saveNow,
  useEditor,
  useEditorInstance,
  useSaving,
} from '../../state';
import { Button, Dialog, Notice, toastError, type ButtonProps, type Tone } from '../../ui';
import { PipelineDiff } from './PipelineDiff';
import styles from './saving.module.css';

function action(label: string, run: () => unknown, size: ButtonProps['size'] = 'sm'): ReactElement {
  return (
    <Button key={label} size={size} onClick={() => Promise.resolve(run()).catch(toastError)}>
      {label}
    </Button>
  );
}

function banner(tone: Tone, message: string, ...actions: ReactNode[]): ReactElement {
  return (
    <Notice tone={tone} role="alert" className={styles.banner} actions={actions}>
      {message}
    </Notice>
  );
}

function ConflictBanner({ theirs }: { readonly theirs: StoredPipeline }): ReactElement {
  const editor = useEditorInstance();
  const [isComparing, setComparing] = useState(false);
  const mine = useEditor((state) => state.pipeline);
  const choices = (size: ButtonProps['size']): ReactElement[] => [
    action('Keep theirs', () => keepTheirs(editor), size),
    action('Keep mine', () => keepMine(editor, theirs), size),
    action('Keep both', () => continueAsCopy(editor), size),
  ];
  return (
    <>
      {banner(
        'warning',
        'This pipeline was changed in another tab or by someone else, so your edits are not saved yet.',
        action('Compare', () => setComparing(true)),
        ...choices('sm'),
      )}
      {isComparing && (
        <Dialog
          onClose={() => setComparing(false)}
          size="md"
          title="Compare the two versions"
          description="Theirs is struck out, and yours follows it. Keeping both makes yours a new pipeline."
          footer={choices('md')}
        >
          <PipelineDiff before={theirs.pipeline} after={mine} />
        </Dialog>
      )}
    </>
  );
}

/** Says why edits are not being saved, and offers the ways out. */
export function SaveBanner(): ReactElement | null {
  const editor = useEditorInstance();
  const status = useSaving((state) => state.status);
  const download = action('Download a copy', () => downloadPipeline(editor));
  switch (status.kind) {
    case 'saved':
    case 'saving':
      return null;
    case 'offline': {
      const kept = status.isKept
        ? 'Your edits are kept in this browser'
        : 'Keep this tab open: your edits are only here';
      return banner('warning', `The server cannot be reached. ${kept}, and will be saved when it is back.`, download);
    }
    case 'conflict':
      return <ConflictBanner theirs={status.theirs} />;
    case 'in-trash':
      return banner(
        'warning',
        'This pipeline was moved to the trash, so your edits are not saved.',
        action('Restore it', () => restoreAndSave(editor)),
      );
    case 'not-found':
      return banner(
        'error',
        'This pipeline was deleted, so your edits are not saved.',
        action('Save as a new pipeline', () => continueAsCopy(editor)),
      );
    case 'refused':
      return banner(
        'error',
        `Your edits are not saved. ${status.message}`,
        action('Try again', () => saveNow(editor)),
        download,
      );
  }
}
