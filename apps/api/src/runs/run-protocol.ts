import type { Pipeline } from '@gemline/gems';
import type { RunRequest } from '../contract/runs';
import type { Destination, RunFailure, RunProgress } from './job/run-events';

/** The one message from the server to a run's process. */
export interface RunOrder extends Pick<RunRequest, 'kind' | 'language'> {
  readonly pipeline: Pipeline;
  readonly workspace: string;
  readonly destination: Destination;
}

export type RunMessage =
  | { readonly line: string }
  /** The process may now be too busy to answer. Unless its next message comes in time, the server ends it. */
  | { readonly previewing: { readonly gem?: string } }
  | { readonly progress: RunProgress }
  | { readonly done: true; readonly failure?: RunFailure };
