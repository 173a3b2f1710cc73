import { renameGem, renameRefusal } from '@gemline/gems';
import { Suspense, type ReactElement } from 'react';
import { AddDialog } from '../../features/commands/AddDialog';
import { ConnectDialog } from '../../features/commands/ConnectDialog';
import { ShortcutsDialog } from '../../features/commands/ShortcutsDialog';
import { HistoryDialog } from '../../features/history/HistoryDialog';
import { closeDialog, useDialog, useEditor, useEditorInstance } from '../../state';
import { NameDialog } from '../../ui';
import { RecipeDialog } from './panels/lazy-parts';

function RenameDialog({ onClose }: { onClose(): void }): ReactElement {
  const { pipeline, selectedGemId = '', edit } = useEditor();
  return (
    <NameDialog
      title="Rename gem"
      initialName={selectedGemId}
      confirmLabel="Rename"
      refusal={(name) => renameRefusal(pipeline, selectedGemId, name)}
      onConfirm={(name) => name !== selectedGemId && edit(() => renameGem(pipeline, selectedGemId, name))}
      onClose={onClose}
    />
  );
}

const DIALOGS = {
  connect: ConnectDialog,
  rename: RenameDialog,
  shortcuts: ShortcutsDialog,
  history: HistoryDialog,
  recipes: RecipeDialog,
};

export function EditorDialogs(): ReactElement | undefined {
  const editor = useEditorInstance();
  const { shown } = useDialog();
  if (shown?.kind === 'add') return <AddDialog placement={shown.placement} />;
  const Shown = shown && DIALOGS[shown.kind];
  return (
    Shown && (
      <Suspense>
        <Shown onClose={() => closeDialog(editor)} />
      </Suspense>
    )
  );
}
