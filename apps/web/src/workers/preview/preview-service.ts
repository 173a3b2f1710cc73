import { upstreamIds, type CapturedGem, type Diagnostic, type SourceFacts } from '@gemline/gems';
import {
  captureGems,
  formatCells,
  PreviewSession,
  profileColumn,
  type ColumnProfile,
  type FileAccess,
  type Preview,
} from '@gemline/runtime';
import {
  findExample,
  findPartners,
  findValues,
  suggestKeys,
  type CallOptions,
  type Example,
  type FoundValues,
  type Partners,
  type Probe,
  type SuggestedKey,
} from '@gemline/runtime/internal';
import { shallow } from 'zustand/shallow';
import type { ChartData, ChartRequest } from '../protocol/chart';
import type { Page, PageRequest, TextRequest, ViewSpec } from '../protocol/page';
import type { Progress, RunReport, RunRequest } from '../protocol/run';
import { chartData } from './chart-data';
import { delimitedText } from './delimited-text';
import { Output } from './output';
import { readPage } from './read-page';
import { openView, type View } from './view';

/** The latest result of every output. */
class LatestResults {
  private outputs = new Map<string, Output>();
  private findings: readonly Diagnostic[] = [];
  private sourceFacts?: ReadonlyMap<string, SourceFacts>;

  get(ref: string): Output | undefined {
    return this.outputs.get(ref);
  }

  /** After a run that was limited to `gem`, the gems that it left out keep what they had. */
  store(preview: Preview, gem: string | undefined): RunReport {
    const { analysis, results, sources, diagnostics } = preview;
    const ran = gem === undefined ? undefined : upstreamIds(analysis.pipeline, gem);
    const keeps = (id: string | undefined): boolean => ran !== undefined && id !== undefined && !ran.has(id);

    const outputs = new Map([...this.outputs].filter(([, output]) => keeps(output.gem.gem.id)));
    for (const analyzed of analysis.gems.values()) {
      for (const { ref } of analyzed.outputs) {
        const result = results.get(ref);
        if (result) outputs.set(ref, new Output(preview, analyzed, ref, result, this.outputs.get(ref)));
      }
    }
    this.outputs = outputs;
    this.findings = [
      ...this.findings.filter((finding) => keeps(finding.gem)),
      ...diagnostics.slice(analysis.diagnostics.length),
    ];

    const sourceFacts = new Map(Array.from(sources, ([id, { facts }]) => [id, facts]));
    const isKnown = this.sourceFacts !== undefined && shallow(sourceFacts, this.sourceFacts);
    this.sourceFacts = sourceFacts;
    return {
      sourceFacts: isKnown ? undefined : sourceFacts,
      outputs: new Map(Array.from(outputs, ([ref, { summary }]) => [ref, summary])),
      findings: this.findings,
    };
  }
}

type Call<Request, Answer> = (request: Request, options?: CallOptions<Progress>) => Promise<Answer>;

/** What the page can ask of the worker. An answer is undefined when the output is no longer there. */
export type PreviewCalls = {
  run: Call<RunRequest, RunReport>;
  capture: Call<RunRequest, readonly CapturedGem[]>;
  page: Call<PageRequest, Page | undefined>;
  /** The line of a view that shows a row of the output. */
  locate: Call<{ view: ViewSpec; row: number }, number | undefined>;
  text: Call<TextRequest, Blob | undefined>;
  /** The whole of one cell. */
  cell: Call<{ ref: string; column: string; row: number }, string | null | undefined>;
  profile: Call<{ ref: string; column: string }, ColumnProfile | undefined>;
  chart: Call<ChartRequest, ChartData | undefined>;
  /** These are for a gem's form. `ref` is an output of the latest run that has what they need. */
  values: Call<{ ref: string; probe: Probe; search: string; limit: number }, FoundValues | undefined>;
  example: Call<{ ref: string; probe: Probe; subject: string }, Example | undefined>;
  keys: Call<{ ref: string; left: string }, SuggestedKey[] | undefined>;
  partners: Call<{ ref: string; gem: string }, Partners | undefined>;
};

/** The tables stay in the worker: only what is on screen is sent. */
export function previewService(files: FileAccess): PreviewCalls {
  const session = new PreviewSession(files);
  const latest = new LatestResults();
  const viewOf = async (spec: ViewSpec, signal?: AbortSignal): Promise<View | undefined> => {
    const output = latest.get(spec.ref);
    return output && openView(output, spec, signal);
  };
  const ask = async <Answer>(ref: string, find: (preview: Preview) => Answer): Promise<Awaited<Answer> | undefined> => {
    const output = latest.get(ref);
    return output && (await find(output.preview));
  };
  return {
    values: ({ ref, probe, search, limit }) => ask(ref, (preview) => findValues(preview, probe, search, limit)),
    example: ({ ref, probe, subject }) => ask(ref, (preview) => findExample(preview, probe, subject)),
    async keys({ ref, left: leftRef }) {
      const [left, right] = [latest.get(leftRef), latest.get(ref)];
      return left && right && suggestKeys(left.table, right.table, left.timeZone);
    },
    partners: ({ ref, gem }, { signal } = {}) => ask(ref, (preview) => findPartners(preview, gem, signal)),
    async run({ pipeline, sampleRows, gem }, { signal, onProgress } = {}) {
      const preview = await session.run(pipeline, { gem, sampleRows, signal, onProgress });
      signal?.throwIfAborted();
      return latest.store(preview, gem);
    },
    async capture({ pipeline, sampleRows }, { onProgress } = {}) {
      const preview = await session.run(pipeline, { sampleRows, onProgress });
      // The time from here on is not the last gem's.
      onProgress?.({ done: pipeline.gems.length, total: pipeline.gems.length });
      return captureGems(preview);
    },
    page: (request, { signal } = {}) => viewOf(request.view, signal).then((view) => view && readPage(view, request)),
    async locate({ view, row }, { signal } = {}) {
      const line = (await viewOf(view, signal))?.lines.indexOf(row);
      return line === -1 ? undefined : line;
    },
    text: (request, { signal } = {}) =>
      viewOf(request.view, signal).then((view) => view && delimitedText(view, request, signal)),
    async cell({ ref, column, row }) {
      const output = latest.get(ref);
      const values = output?.valuesOf(column);
      return output && values && formatCells(values, output.timeZone)(row);
    },
    async profile({ ref, column }) {
      const output = latest.get(ref);
      const values = output?.valuesOf(column);
      return output && values && profileColumn(values, output.timeZone);
    },
    async chart(request) {
      const output = latest.get(request.ref);
      return output && chartData(output, request);
    },
  };
}
