import { renameGem, renameRefusal } from '@gemline/gems';
import { Suspense, type ReactElement } from 'react';
import { AddDialog } from '../../features/commands/AddDialog';
import { ConnectDialog } from '../../features/commands/ConnectDialog';
import { ShortcutsDialog } from '../../features/commands/ShortcutsDialog';
import { HistoryDialog } from '../../features/history/HistoryDialog';
import { closeDialog, useDialog, useEditor, useEditorInstance } from '../../state';
import { NameDialog } from '../../ui';
import { RecipeDialog } from './panels/lazy-parts';

function RenameDialog(): ReactElement {
  const editor = useEditorInstance();
  const { pipeline, selectedGemId = '', edit } = useEditor();
  return (
    <NameDialog
      title="Rename gem"
      initialName={selectedGemId}
      confirmLabel="Rename"
      refusal={(name) => renameRefusal(pipeline, selectedGemId, name)}
      onConfirm={(name) => name !== selectedGemId && edit(() => renameGem(pipeline, selectedGemId, name))}
      onClose={() => closeDialog(editor)}
    />
  );
}

export function EditorDialogs(): ReactElement | undefined {
  const editor = useEditorInstance();
  const { shown } = useDialog();
  switch (shown?.kind) {
    case undefined:
      return undefined;
    case 'add':
      return <AddDialog placement={shown.placement} />;
    case 'connect':
      return <ConnectDialog />;
    case 'rename':
      return <RenameDialog />;
    case 'shortcuts':
      return <ShortcutsDialog />;
    case 'history':
      return <HistoryDialog onClose={() => closeDialog(editor)} />;
    case 'recipes':
      return (
        <Suspense>
          <RecipeDialog open onOpenChange={() => closeDialog(editor)} />
        </Suspense>
      );
  }
}
