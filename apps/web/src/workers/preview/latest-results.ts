import { upstreamIds, type Diagnostic, type SourceFacts } from '@gemline/gems';
import type { Preview } from '@gemline/runtime';
import type { RunReport } from '../protocol/run';
import { Output } from './output';

function sameEntries<Value>(left: ReadonlyMap<string, Value>, right: ReadonlyMap<string, Value>): boolean {
  return left.size === right.size && [...left].every(([key, value]) => right.get(key) === value);
}

/** The latest result of every output. */
export class LatestResults {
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
    const isKnown = this.sourceFacts !== undefined && sameEntries(sourceFacts, this.sourceFacts);
    this.sourceFacts = sourceFacts;
    return {
      sourceFacts: isKnown ? undefined : sourceFacts,
      outputs: new Map(Array.from(outputs, ([ref, { summary }]) => [ref, summary])),
      findings: this.findings,
    };
  }
}
