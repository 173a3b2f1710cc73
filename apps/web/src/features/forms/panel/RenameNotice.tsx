import { counted, renameColumnBelow, valueAt, type Gem } from '@gemline/gems';
import type { ReactElement } from 'react';
import { useEditorInstance } from '../../../state/document/provider';
import { Button, Notice } from '../../../ui';
import { renameOfferOf, useRenameOffer } from '../fields/rename-offer';

export function RenameNotice({ gem }: { readonly gem: Gem }): ReactElement | null {
  const editor = useEditorInstance();
  const offer = useRenameOffer((state) => state.offer);
  // Undo, or more typing, may have taken the new name away again.
  if (offer?.gemId !== gem.id || valueAt(gem.config, offer.path) !== offer.to) return null;
  const { from, to, readers } = offer;
  const close = (): void => renameOfferOf(editor).setState({ offer: undefined });
  const update = (): void => {
    editor.getState().edit((pipeline) => renameColumnBelow(pipeline, readers, to));
    close();
  };
  const actions = (
    <>
      <Button size="sm" variant="primary" onClick={update}>
        Update {counted(readers.length, 'use')}
      </Button>
      <Button size="sm" variant="ghost" onClick={close}>
        Leave unchanged
      </Button>
    </>
  );
  return (
    <Notice tone="accent" role="status" actions={actions}>
      <code>{from}</code> is now <code>{to}</code>. The old name is used in{' '}
      <strong>{[...new Set(readers.map((reader) => reader.gem))].join(', ')}</strong>.
    </Notice>
  );
}
