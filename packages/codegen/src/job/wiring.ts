import { PARAMETERS } from '../expressions/parameter-code';
import { atom, call, keyword, method, type Code } from '../syntax/code';
import { evaluate, type Statement } from '../syntax/statement';
import { cachedOutputs } from './caching';
import { FunctionBody } from './function-body';
import type { GemFunction } from './gem-function';
import type { JobContext } from './job-context';
import { identifierFor } from './namer';

export interface Wiring {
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
  const cached = cachedOutputs(job.gems, shown);
  const variables = new Map<string, string>();
  const variable = (ref: string): Code => atom(variables.get(ref) ?? ref);
  const show = (ref: string): Statement =>
    evaluate(method(variable(ref), 'show', keyword('truncate', job.dialect.boolean(false))));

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
    const toCache = used.filter(({ ref }) => cached.has(ref));
    const assignments: Statement[] =
      names.length === 1
        ? [{ kind: 'assign', names, value: toCache.length > 0 ? method(value, 'cache') : value }]
        : [{ kind: 'assign', names, value }, ...toCache.map(({ ref }) => evaluate(method(variable(ref), 'cache')))];
    return [...assignments, ...(showAll ? used.map(({ ref }) => show(ref)) : [])];
  });
  const releases = [...cached].reverse().map((ref) => evaluate(method(variable(ref), 'unpersist')));
  return { calls, ending: [...shown.map(show), ...releases] };
}
