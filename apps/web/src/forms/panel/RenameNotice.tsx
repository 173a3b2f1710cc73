import { counted, renameColumnBelow } from '@gemline/gems';
import type { ReactElement } from 'react';
import { useEditor } from '../../editor/store';
import { Button, Notice } from '../../ui';
import { useRenameOffer } from './rename-offer';

export function RenameNotice({ gemId }: { readonly gemId: string }): ReactElement | null {
  const offer = useRenameOffer((state) => state.offer);
  if (offer?.gemId !== gemId) return null;
  const { from, to, readers } = offer;
  const close = (): void => useRenameOffer.setState({ offer: undefined });
  const update = (): void => {
    useEditor.getState().edit((pipeline) => renameColumnBelow(pipeline, readers, to));
    close();
  };
  const actions = (
    <>
      <Button size="sm" variant="primary" onClick={update}>
        Update {counted(readers.length, 'use')}
      </Button>
      <Button size="sm" variant="ghost" onClick={close}>
        Leave as they are
      </Button>
    </>
  );
  return (
    <Notice tone="accent" role="status" actions={actions}>
      {from} is now {to}. The old name is used in {[...new Set(readers.map(({ gem }) => gem))].join(', ')}.
    </Notice>
  );
}
