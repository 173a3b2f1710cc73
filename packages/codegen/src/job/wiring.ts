import type { AnalyzedGem } from '@gemline/gems';
import type { JobContext } from '../context/job-context';
import { identifierFor, PARAMETERS } from '../names/namer';
import { assign, atom, call, evaluate, keyword, method, type Code, type Statement } from '../syntax';
import { cachedOutputs } from './caching';
import { FunctionBody } from './function-body';
import type { GemFunction } from './gem-function';
import { guardStatements, hazardsOf, storedOutputs } from './write-guards';

/** Unlike a cache, a checkpoint that is lost fails the job, and is not computed again from the changed Source. */
const STORED_NOTE = 'Stored now, as a Target may change what these rows are read from.';

export interface Wiring {
  /** What must run before the first Target is called. */
  readonly guards: readonly Statement[];
  /** For each gem, its call and what goes with it. */
  readonly calls: readonly (readonly Statement[])[];
  /** What follows the last call. */
  readonly ending: readonly Statement[];
}

export function gemCallCode({ name, takesParameters }: GemFunction, inputs: readonly Code[]): Code {
  return call(atom(name), atom('spark'), ...inputs, ...(takesParameters ? [atom(PARAMETERS)] : []));
}

/** The outputs that nothing reads are printed when the pipeline writes nothing: it would otherwise do no work. */
function shownOutputs(functions: readonly GemFunction[], read: ReadonlySet<string>): string[] {
  if (functions.some(({ results }) => results === 0)) return [];
  return functions.flatMap(({ gem }) => gem.outputs.map(({ ref }) => ref)).filter((ref) => !read.has(ref));
}

/** Calls the gems in graph order. With `showAll`, as in a notebook, each result is shown after its call. */
export function wire(functions: readonly GemFunction[], job: JobContext, showAll = false): Wiring {
  const { locals } = new FunctionBody(
    job,
    functions.map(({ name }) => name),
  );
  const read = new Set(job.gems.flatMap(({ inputs }) => inputs.map(({ ref }) => ref)));
  const shown = showAll ? [] : shownOutputs(functions, read);
  const hazards = hazardsOf(job);
  const stored = storedOutputs(
    functions.map(({ gem }) => gem),
    hazards,
  );
  const cached = new Set([...cachedOutputs(job.gems, shown)].filter((ref) => !stored.has(ref)));
  const variables = new Map<string, string>();
  const variable = (ref: string): Code => atom(variables.get(ref) ?? ref);
  const show = (ref: string): Statement =>
    evaluate(method(variable(ref), 'show', keyword('truncate', job.dialect.boolean(false))));

  const assignOutputs = ({ outputs }: AnalyzedGem, value: Code, names: readonly string[]): Statement[] => {
    const toCache = outputs.filter(({ ref }) => cached.has(ref) && variables.has(ref));
    const toStore = outputs.filter(({ ref }) => stored.has(ref));
    const note = toStore.length > 0 ? [job.dialect.comment(STORED_NOTE)] : [];
    if (names.length === 1) {
      const keeping = toStore.length > 0 ? 'localCheckpoint' : toCache.length > 0 && 'cache';
      return [...note, { kind: 'assign', names, value: keeping ? method(value, keeping) : value }];
    }
    const caches = toCache.map(({ ref }) => evaluate(method(variable(ref), 'cache')));
    const copies = toStore.map(({ ref }) => {
      const name = locals.take(`stored_${variables.get(ref)}`);
      const copy = assign(name, method(variable(ref), 'localCheckpoint'));
      variables.set(ref, name);
      return copy;
    });
    return [{ kind: 'assign', names, value }, ...caches, ...note, ...copies];
  };

  const calls = functions.map((gemFunction): Statement[] => {
    const { gem, name, results } = gemFunction;
    const value = gemCallCode(
      gemFunction,
      gem.inputs.map(({ ref }) => variable(ref)),
    );
    const used = gem.outputs.filter(({ ref }) => results > 0 && (showAll || read.has(ref) || shown.includes(ref)));
    if (used.length === 0) return [evaluate(value)];

    for (const { ref, port } of used)
      variables.set(ref, locals.take(`${port ? identifierFor(port, name) : name}_df`.toLowerCase()));
    const names = gem.outputs.map(({ ref }) => variables.get(ref) ?? '_');
    const assignments = assignOutputs(gem, value, names);
    return [...assignments, ...(showAll ? used.map(({ ref }) => show(ref)) : [])];
  });

  // A cached DataFrame names no files, so the guard opens each Source anew, before anything is cached.
  const open = (id: string): Code => {
    const source = functions.find(({ gem }) => gem.gem.id === id) as GemFunction;
    const frame = gemCallCode(source, []);
    return showAll && cached.has(id) ? method(frame, 'unpersist') : frame;
  };
  const guards = guardStatements(hazards, open, job);
  const releases = [...cached].reverse().map((ref) => evaluate(method(variable(ref), 'unpersist')));
  return { guards, calls, ending: [...shown.map(show), ...releases] };
}
