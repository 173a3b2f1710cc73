import { renameGem, renameRefusal } from '@gemline/gems';
import { Suspense, useEffect, type ReactElement } from 'react';
import { HistoryDialog } from '../../features/history/HistoryDialog';
import { NameDialog } from '../../ui';
import { RecipeDialog } from './lazy-parts';
import { useEditor } from '../../state/document/store';
import { AddDialog } from '../../features/commands/AddDialog';
import { ConnectDialog } from '../../features/commands/ConnectDialog';
import { ShortcutsDialog } from '../../features/commands/ShortcutsDialog';
import { closeDialog, useDialog } from '../../state/actions/dialogs';

function RenameDialog(): ReactElement {
  const { pipeline, selectedGemId = '', edit } = useEditor();
  return (
    <NameDialog
      title="Rename gem"
      initialName={selectedGemId}
      confirmLabel="Rename"
      refusal={(name) => renameRefusal(pipeline, selectedGemId, name)}
      onConfirm={(name) => name !== selectedGemId && edit(() => renameGem(pipeline, selectedGemId, name))}
      onClose={closeDialog}
    />
  );
}

export function EditorDialogs(): ReactElement | undefined {
  const { shown } = useDialog();
  useEffect(() => closeDialog, []);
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
      return <HistoryDialog onClose={closeDialog} />;
    case 'recipes':
      return (
        <Suspense>
          <RecipeDialog open onOpenChange={closeDialog} />
        </Suspense>
      );
  }
}
