import { captureGems, PreviewSession, profileColumn, type FileAccess } from '@gemline/runtime';
import type { AnswerOf, CallName, RequestOf } from '../protocol/messages';
import type { ViewSpec } from '../protocol/page';
import type { CallOptions } from '../../state/preview/worker-client';
import { chartData } from './chart-data';
import { delimitedText } from './delimited-text';
import { readPage } from './read-page';
import { ResultShelf } from './result-shelf';
import { openView, type View } from './view';

type Handlers = { [Name in CallName]: (request: RequestOf<Name>, options: CallOptions) => Promise<AnswerOf<Name>> };

/** Answers the page's calls. The tables stay here: only what is on screen is sent. */
export class PreviewService {
  private readonly session: PreviewSession;
  private readonly shelf = new ResultShelf();

  private readonly handlers: Handlers = {
    run: async ({ pipeline, sampleRows, gem }, { signal, onProgress }) => {
      const preview = await this.session.run(pipeline, { gem, sampleRows, signal, onProgress });
      signal?.throwIfAborted();
      return this.shelf.store(preview, gem);
    },
    capture: async ({ pipeline, sampleRows }, { onProgress }) => {
      const preview = await this.session.run(pipeline, { sampleRows, onProgress });
      // The time from here on is not the last gem's.
      onProgress?.({ done: pipeline.gems.length, total: pipeline.gems.length });
      return captureGems(preview);
    },
    page: (request, { signal }) => this.withView(request.view, signal, (view) => readPage(view, request)),
    locate: ({ view, row }, { signal }) =>
      this.withView(view, signal, ({ lines }) => (lines.includes(row) ? lines.indexOf(row) : undefined)),
    text: (request, { signal }) => this.withView(request.view, signal, (view) => delimitedText(view, request, signal)),
    profile: async ({ ref, column }) => {
      const output = this.shelf.get(ref);
      const values = output?.valuesOf(column);
      return output && values && profileColumn(values, output.timeZone);
    },
    chart: async (request) => {
      const output = this.shelf.get(request.ref);
      return output && chartData(output, request);
    },
  };

  constructor(files: FileAccess) {
    this.session = new PreviewSession(files);
  }

  call<Name extends CallName>(
    name: Name,
    request: RequestOf<Name>,
    options: CallOptions = {},
  ): Promise<AnswerOf<Name>> {
    return this.handlers[name](request, options);
  }

  private async withView<Answer>(
    spec: ViewSpec,
    signal: AbortSignal | undefined,
    read: (view: View) => Answer | Promise<Answer>,
  ): Promise<Answer | undefined> {
    const output = this.shelf.get(spec.ref);
    return output && read(await openView(output, spec, signal));
  }
}
