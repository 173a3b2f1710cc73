import type { CapturedGem } from '@gemline/gems';
import type { ColumnProfile } from '@gemline/runtime';
import type { ChartData, ChartRequest } from './chart';
import type { Page, PageRequest, TextRequest, ViewSpec } from './page';
import type { Progress, RunReport, RunRequest } from './run';

/** What the page can ask of the worker. An answer is undefined when the output is no longer there. */
export interface Calls {
  run: { request: RunRequest; answer: RunReport };
  capture: { request: RunRequest; answer: readonly CapturedGem[] };
  page: { request: PageRequest; answer: Page | undefined };
  /** The line of a view that shows a row of the output. */
  locate: { request: { view: ViewSpec; row: number }; answer: number | undefined };
  text: { request: TextRequest; answer: Blob | undefined };
  profile: { request: { ref: string; column: string }; answer: ColumnProfile | undefined };
  chart: { request: ChartRequest; answer: ChartData | undefined };
}

export type CallName = keyof Calls;
export type RequestOf<Name extends CallName> = Calls[Name]['request'];
export type AnswerOf<Name extends CallName> = Calls[Name]['answer'];

export interface CallMessage<Name extends CallName = CallName> {
  readonly kind: 'call';
  readonly id: number;
  readonly name: Name;
  readonly request: RequestOf<Name>;
}

export type PageMessage = CallMessage | { readonly kind: 'cancel'; readonly id: number } | { readonly kind: 'ping' };

export type WorkerMessage =
  | { readonly kind: 'answer'; readonly id: number; readonly answer: unknown }
  | { readonly kind: 'error'; readonly id: number; readonly message: string }
  | { readonly kind: 'cancelled'; readonly id: number }
  | { readonly kind: 'progress'; readonly id: number; readonly progress: Progress }
  /** Sent at start and for each ping. */
  | { readonly kind: 'alive' };
