import type { AnalyzedGem, RuntimeText, WriteSpec } from '@gemline/gems';
import { writeHazards, type WriteHazard } from '@gemline/gems/internal';
import type { JobContext } from '../context/job-context';
import { runtimeTextCode } from '../expressions/parameter-code';
import { helperCall } from '../helpers/safe-writes';
import { atom, evaluate, list, type Code, type Statement } from '../syntax';

export function writeOf({ outputs: [{ plan }] }: AnalyzedGem): WriteSpec | undefined {
  return plan.kind === 'write' ? plan.write : undefined;
}

export function hazardsOf({ gems, analysis }: JobContext): WriteHazard[] {
  const inOrder = gems.map(({ gem }) => gem);
  return writeHazards(inOrder, analysis).hazards;
}

/** The gems in the order of their calls. A Source that a Target could change is opened before anything is written. */
export function callOrder(job: JobContext): readonly AnalyzedGem[] {
  const firstWrite = job.gems.findIndex(writeOf);
  const hazards = hazardsOf(job);
  const position = new Map(job.gems.map(({ gem }, index) => [gem.id, index]));
  const placeOf = (id: string): number => position.get(id) ?? 0;
  const turns = new Map(position);
  for (const { source, target, remedy } of hazards) {
    const before = remedy === 'compare' ? firstWrite : placeOf(target);
    turns.set(source, Math.min(turns.get(source) ?? 0, before - 0.5));
  }
  return job.gems.toSorted((a, b) => (turns.get(a.gem.id) ?? 0) - (turns.get(b.gem.id) ?? 0));
}

/**
 * The outputs to store before a Target changes the Source that they come from: the last ones that are computed before
 * it and used from then on. Storing those, not the Source, lets Spark still push filters down to it.
 */
export function storedOutputs(gems: readonly AnalyzedGem[], hazards: readonly WriteHazard[]): Set<string> {
  const stored = new Set<string>();
  for (const { source, target, remedy } of hazards) {
    if (remedy === 'compare') continue;
    const position = gems.findIndex(({ gem }) => gem.id === target);
    const users = gems.slice(remedy === 'copy' ? position : position + 1);
    const stillUsed = new Set(users.flatMap(({ inputs }) => inputs.map(({ ref }) => ref)));
    const lazy = new Set<string>();
    for (const { gem, inputs, outputs } of gems.slice(0, position)) {
      if (gem.id !== source && !inputs.some(({ ref }) => lazy.has(ref))) continue;
      for (const { ref } of outputs) (stillUsed.has(ref) || stored.has(ref) ? stored : lazy).add(ref);
    }
  }
  return stored;
}

/** The calls that list what a write can change. A table's `path` option names its folder. */
function writtenFiles({ location, options }: WriteSpec, job: JobContext): Code[] {
  const listing = (helper: 'folder_files' | 'table_files', place: RuntimeText): Code =>
    helperCall(helper, job.dialect, atom('spark'), runtimeTextCode(place, job));
  if (location.kind !== 'table') return location.kind === 'path' ? [listing('folder_files', location.path)] : [];
  const folders = Object.entries(options).filter(([name]) => name.toLowerCase() === 'path');
  return [listing('table_files', location.name), ...folders.map(([, path]) => listing('folder_files', path))];
}

/** For each Target, the call that stops the job if its files are a Source's. `open` gives a Source's DataFrame. */
export function guardStatements(
  hazards: readonly WriteHazard[],
  open: (source: string) => Code,
  job: JobContext,
): Statement[] {
  const { dialect } = job;
  return job.gems.flatMap((target) => {
    const { id } = target.gem;
    const write = writeOf(target);
    const compared = hazards.filter((hazard) => hazard.target === id && hazard.remedy === 'compare');
    if (!write || compared.length === 0) return [];
    const sources = [...new Set(compared.map(({ source }) => source))];
    const named = sources.map((source): Code => ({ kind: 'tuple', items: [dialect.string(source), open(source)] }));
    return writtenFiles(write, job).map((files) =>
      evaluate(helperCall('protect_sources', dialect, dialect.string(id), files, list(named))),
    );
  });
}
