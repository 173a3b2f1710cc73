import { Download } from 'lucide-react';
import { useState, type ComponentType, type ReactElement } from 'react';
import { Button, toastError } from '../../ui';
import type { ExportDialogProps } from './ExportDialog';

export function ExportButton(): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const [loaded, setLoaded] = useState<{ readonly ExportDialog: ComponentType<ExportDialogProps> }>();
  // The dialog brings the code generator, which the first load does without.
  const open = async (): Promise<void> => {
    setLoaded(await import('./ExportDialog'));
    setOpen(true);
  };
  return (
    <>
      <Button variant="primary" icon={Download} onClick={() => open().catch(toastError)}>
        Export
      </Button>
      {loaded && isOpen && <loaded.ExportDialog onClose={() => setOpen(false)} />}
    </>
  );
}
