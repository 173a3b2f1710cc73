import '../protocol/no-eval';
import type { SourceConfig } from '@gemline/gems';
import { serveCalls, type CallerMessage } from '@gemline/runtime/internal';
import { detectSource, withCleanCopy } from './detect-source';
import { importScript, type ScriptToImport } from './import-script';
import { readCells, type ReadContext } from './load-sample';

type Task<Input> = { readonly input: Input; readonly context: ReadContext };

const service = {
  detectSource: ({ input, context }: Task<SourceConfig>) => detectSource(input, context),
  withCleanCopy: ({ input, context }: Task<{ config: SourceConfig; reason: string }>) => withCleanCopy(input, context),
  importScript: ({ input, context }: Task<ScriptToImport>) => importScript(input, context),
  readCells: ({ input, context }: Task<string>) => readCells(input, context),
};
export type ReaderCalls = typeof service;

const receive = serveCalls(service, (message) => self.postMessage(message));
self.onmessage = ({ data }: MessageEvent<CallerMessage>) => receive(data);
