import type { RunSummary } from '@gemline/api';
import type { ReactNode } from 'react';
import { useEditor, useEditorInstance } from '../../state';
import { Button, Notice } from '../../ui';

interface RunOutcomeProps {
  readonly run: RunSummary;
  /** Called before the editor goes to the gem that failed. */
  onLeave(): void;
}

const SUCCESSES = {
  run: 'The job ran to its end.',
  verify: 'Spark and the preview agree. The log names anything that was not compared.',
};

const INTERRUPTIONS = { cancelled: 'This run was cancelled.', lost: 'The server stopped during this run.' };

function Failure({ run: { failure }, onLeave }: RunOutcomeProps): ReactNode {
  const editor = useEditorInstance();
  const gem = useEditor(({ pipeline }) => pipeline.gems.find(({ id }) => id === failure?.gem)?.id);
  const show = (id: string): void => {
    onLeave();
    editor.getState().focusField(id, []);
  };
  const actions = gem !== undefined && (
    <Button size="sm" onClick={() => show(gem)}>
      Show {gem}
    </Button>
  );
  return (
    failure && (
      <Notice tone="error" actions={actions}>
        {failure.message}
      </Notice>
    )
  );
}

/** How a run ended, in a sentence. */
export function RunOutcome({ run, onLeave }: RunOutcomeProps): ReactNode {
  const { kind, status, isCurrent } = run;
  switch (status) {
    case 'running':
      return null;
    case 'failed':
      return <Failure run={run} onLeave={onLeave} />;
    case 'succeeded':
      return (
        <Notice tone={isCurrent ? 'success' : 'info'}>
          {SUCCESSES[kind]} {!isCurrent && 'The pipeline has changed since.'}
        </Notice>
      );
    case 'cancelled':
    case 'lost':
      return (
        <Notice tone={kind === 'run' ? 'warning' : 'info'}>
          {INTERRUPTIONS[status]} {kind === 'run' && 'Its Targets may be partly written.'}
        </Notice>
      );
  }
}
