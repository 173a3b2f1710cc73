import type { Pipeline } from '@gemline/gems';
import type { RunRequest } from '../http/contract/runs';
import type { Destination, RunFailure, RunProgress } from './job/run-events';

/** The one message from the server to a run's process. */
export interface RunOrder extends Pick<RunRequest, 'kind' | 'language'> {
  readonly pipeline: Pipeline;
  readonly workspace: string;
  readonly destination: Destination;
}

export type RunMessage =
  | { readonly line: string }
  | { readonly progress: RunProgress }
  | { readonly done: true; readonly failure?: RunFailure };
