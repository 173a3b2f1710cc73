import { SquareDashedMousePointer } from 'lucide-react';
import type { ReactElement } from 'react';
import { COMMANDS } from '../../../state/actions/commands';
import { useEditorInstance } from '../../../state/document/provider';
import { Button, EmptyState } from '../../../ui';

export function SelectionPanel({ gemCount }: { readonly gemCount: number }): ReactElement {
  const editor = useEditorInstance();
  const actions = [COMMANDS.duplicate, COMMANDS.toggle, COMMANDS.remove].map(({ label, icon, run }) => (
    <Button key={label} icon={icon} onClick={() => run(editor)}>
      {label}
    </Button>
  ));
  return (
    <EmptyState icon={SquareDashedMousePointer} tone="accent" title={`${gemCount} gems selected`} actions={actions}>
      Drag them together, or copy them into another pipeline.
    </EmptyState>
  );
}
