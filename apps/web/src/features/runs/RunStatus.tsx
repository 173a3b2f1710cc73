import type { RunSummary } from '@gemline/api';
import type { ReactElement } from 'react';
import { LANGUAGE_NAMES } from '../../state';
import { Badge, type Tone } from '../../ui';

const LOOKS: Readonly<Record<RunSummary['status'], readonly [string, Tone]>> = {
  running: ['Running', 'info'],
  succeeded: ['Succeeded', 'success'],
  failed: ['Failed', 'error'],
  cancelled: ['Cancelled', 'neutral'],
  lost: ['Lost', 'warning'],
};

export function RunStatus({ run: { kind, status } }: { readonly run: RunSummary }): ReactElement {
  const [label, tone] = LOOKS[status];
  return <Badge tone={tone}>{kind === 'verify' && status === 'succeeded' ? 'Matched' : label}</Badge>;
}

export function runTitle({ kind, language }: RunSummary): string {
  return `${kind === 'run' ? 'Run' : 'Verify'} ${LANGUAGE_NAMES[language]}`;
}
