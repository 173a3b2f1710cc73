import type { Diagnostic } from '@gemline/gems';
import { useEditor } from '../document/store';

/** Opens the field that a diagnostic is about, or the pipeline's settings when it is about no gem. */
export function showDiagnostic({ gem, path = [] }: Diagnostic): void {
  const editor = useEditor.getState();
  if (gem !== undefined) return editor.focusField(gem, path);
  editor.select(undefined);
  editor.showSideTab('gem');
}
