import { descendantsOf, exprKey, INT, type Expr, type Frame, type WindowSpec } from '@gemline/expr';
import type { JobContext } from '../context/job-context';
import { hasApiFrame, keysOfWindow, withFrame } from '../expressions/window-code';
import type { Namer } from '../names/namer';
import { assign, atom, type Code, type Statement } from '../syntax';

export interface WindowVariables {
  readonly declarations: readonly Statement[];
  variableFor(spec: WindowSpec): Code;
}

const ANY_CALL = {
  kind: 'aggregate',
  name: 'count',
  type: INT,
  args: [],
  distinct: false,
  ignoreNulls: false,
} as const;

function specKey(spec: WindowSpec): string {
  return exprKey({ kind: 'window', type: INT, call: ANY_CALL, spec });
}

function frameName({ start, end }: Frame): string {
  const [fromStart, toEnd] = [start.kind === 'unboundedPreceding', end.kind === 'unboundedFollowing'];
  if (fromStart) return toEnd ? 'whole_window' : 'running_window';
  return toEnd ? 'remaining_window' : 'moving_window';
}

/** Names each window spec of a gem once. Specs that differ only in their frame are built on one variable. */
export function declareWindows(expressions: readonly Expr[], job: JobContext, locals: Namer): WindowVariables {
  const families = new Map<string, Map<string, WindowSpec>>();
  for (const node of expressions.flatMap((expr) => [...descendantsOf(expr)])) {
    if (node.kind !== 'window' || !hasApiFrame(node.spec)) continue;
    const family = specKey({ ...node.spec, frame: undefined });
    families.set(family, (families.get(family) ?? new Map<string, WindowSpec>()).set(specKey(node.spec), node.spec));
  }

  const declarations: Statement[] = [];
  const variables = new Map<string, Code>();
  const declare = (key: string, words: string, value: Code): Code => {
    const name = locals.take(words);
    declarations.push(assign(name, value));
    variables.set(key, atom(name));
    return atom(name);
  };
  for (const [family, specs] of families) {
    const [first] = specs.values();
    const keys = keysOfWindow(first, { job });
    const base = specs.size > 1 || !first.frame ? declare(family, 'window', keys) : keys;
    for (const [key, { frame }] of specs) {
      if (frame) declare(key, specs.size > 1 ? frameName(frame) : 'window', withFrame(base, frame, job.dialect));
    }
  }
  return { declarations, variableFor: (spec) => variables.get(specKey(spec)) ?? keysOfWindow(spec, { job }) };
}
