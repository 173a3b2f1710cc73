import { UnsupportedError, valueKey, descendantsOf, type Expr, type Value } from '@gemline/expr';
import { findOutput, planExpressions, type GemInput, type Plan } from '@gemline/gems';
import { columnValues, evaluate, type Preview, type Table } from '@gemline/runtime';

/** For each row, a number that it shares with the rows that it ties with. */
type Ranks = readonly number[];

function ranksOf(
  plan: Plan,
  ports: readonly GemInput[],
  preview: Preview,
  isDetermined: (ref: string) => boolean,
): Ranks | undefined {
  const values = (expr: Expr, of: Plan): Value[] =>
    columnValues(evaluate(expr, preview.steps.get(of) as Table, { environment: preview.environment }));
  const above = (input: Plan): Ranks | undefined => ranksOf(input, ports, preview, isDetermined);
  switch (plan.kind) {
    case 'input': {
      const found = isDetermined(ports[plan.port].ref) ? findOutput(preview.analysis, ports[plan.port].ref) : undefined;
      return found && ranksOf(found.output.plan, found.gem.inputs, preview, isDetermined);
    }
    case 'sort': {
      if (!isDetermined(ports[0].ref) || holdsKind(plan, 'opaque')) return undefined;
      const keys = plan.keys.map(({ expr }) =>
        values(expr, plan).map((value) => (value === null ? null : valueKey(value, expr.type))),
      );
      let rank = 0;
      return keys[0].map((_, row) =>
        row > 0 && keys.some((key) => !Object.is(key[row], key[row - 1])) ? ++rank : rank,
      );
    }
    case 'filter': {
      const ranks = above(plan.input);
      const kept = ranks && values(plan.condition.expr, plan.input);
      return ranks?.filter((_, row) => kept?.[row] === true);
    }
    case 'limit':
      return above(plan.input)?.slice(0, plan.count);
    case 'project':
    case 'extend':
    case 'drop':
    case 'rename':
    case 'assert':
      return holdsKind(plan, 'window') ? undefined : above(plan.input);
    default:
      return undefined;
  }
}

/**
 * Where an output is sorted, the stretches of tied rows, as `[start, end)`: Spark must give them in this order. Its
 * order is promised only from a sort down through operations that go row by row.
 */
export function sortedRuns(ref: string, preview: Preview, isDetermined: (ref: string) => boolean): [number, number][] {
  const found = findOutput(preview.analysis, ref);
  try {
    const ranks = (found && ranksOf(found.output.plan, found.gem.inputs, preview, isDetermined)) ?? [];
    const starts = [...ranks.keys()].filter((row) => ranks[row] !== ranks[row - 1]);
    return starts.map((start, index) => [start, starts[index + 1] ?? ranks.length]);
  } catch (error) {
    if (error instanceof UnsupportedError) return [];
    throw error;
  }
}

/** Whether the operation itself, not counting its inputs, has an expression of this kind at any depth. */
export function holdsKind(plan: Plan, wanted: Expr['kind']): boolean {
  return planExpressions(plan).some((expr) => [...descendantsOf(expr)].some(({ kind }) => kind === wanted));
}
