import { dismissAdvice, isAdvice, type Diagnostic } from '@gemline/gems';
import { ListFilter } from 'lucide-react';
import type { ReactElement } from 'react';
import { previewOf, useEditorInstance } from '../../../state';
import { Button, Notice } from '../../../ui';
import { FixButtons } from '../fields';

/** Advice, or an error whose field is not in sight, with what can be done about it. */
export function DiagnosticNotice({
  gemId,
  diagnostic,
}: {
  readonly gemId: string;
  readonly diagnostic: Diagnostic;
}): ReactElement {
  const editor = useEditorInstance();
  const { severity, code, message, path, rows = [] } = diagnostic;
  const { edit, focusField } = editor.getState();
  const actions = (
    <>
      <FixButtons diagnostic={diagnostic} />
      {rows.length > 0 && (
        <Button size="sm" icon={ListFilter} onClick={() => previewOf(editor).getState().showRows(gemId, rows)}>
          Show rows
        </Button>
      )}
      {isAdvice(diagnostic) ? (
        <Button size="sm" variant="ghost" onClick={() => edit((pipeline) => dismissAdvice(pipeline, gemId, code))}>
          Dismiss
        </Button>
      ) : (
        path && (
          <Button size="sm" onClick={() => focusField(gemId, path)}>
            Go to field
          </Button>
        )
      )}
    </>
  );
  return (
    <Notice tone={severity} actions={actions} data-code={code}>
      {message}
    </Notice>
  );
}
