import type { SourceConfig } from '@gemline/gems';
import type { Detected } from './detect-source';
import type { ReadContext } from './load-sample';
import type { Cells } from './read-cells';

export interface Tasks {
  detectSource: { input: SourceConfig; result: Detected };
  withCleanCopy: { input: { readonly config: SourceConfig; readonly reason: string }; result: Detected };
  readCells: { input: string; result: Cells };
}

export type TaskName = keyof Tasks;

export interface TaskMessage<Name extends TaskName = TaskName> {
  readonly name: Name;
  readonly input: Tasks[Name]['input'];
  readonly context: ReadContext;
}

export type Outcome<Name extends TaskName> = { readonly result: Tasks[Name]['result'] } | { readonly failure: string };
