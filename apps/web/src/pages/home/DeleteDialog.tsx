import type { ReactElement, ReactNode } from 'react';
import { Button, Dialog } from '../../ui';

interface DeleteDialogProps {
  readonly title: string;
  readonly description: string;
  readonly confirmLabel: string;
  readonly children?: ReactNode;
  onConfirm(): void;
  onClose(): void;
}

/** Asks before something is deleted for good. It is open for as long as it is mounted. */
export function DeleteDialog({ confirmLabel, onConfirm, onClose, ...dialog }: DeleteDialogProps): ReactElement {
  const confirm = (): void => {
    onConfirm();
    onClose();
  };
  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="danger" onClick={confirm}>
        {confirmLabel}
      </Button>
    </>
  );
  return <Dialog {...dialog} footer={footer} onClose={onClose} />;
}
