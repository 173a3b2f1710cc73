import { descendantsOf, exprKey, mapChildren, type Expr } from '@gemline/expr';
import {
  planExpressions,
  planInputs,
  sameName,
  type AnalyzedGem,
  type FilterPlan,
  type GemOutput,
  type JoinPlan,
  type NamedExpr,
  type Plan,
  type SamplePlan,
} from '@gemline/gems';
import { planNodes, type JobContext } from '../context/job-context';
import { canFail, castCanFail } from './can-fail';
import { isKeyEquality, withJoinGuards, type Side } from './condition-guards';
import {
  certainParts,
  chainOf,
  newParts,
  operandsOf,
  repeatedParts,
  shortCircuitedParts,
  withShortCircuits,
} from './short-circuits';

// The preview computes each gem for the rows that reach it. Spark moves conditions towards the sources, together with
// the expressions of the columns that they read, and so may fail on a row that an earlier step removes. This file
// follows the rows through a job, and puts a fence before each condition that could fail in that way. The others are
// left for Spark to move, since that is what lets it skip files and partitions.

/** A sample of all rows. It costs next to nothing, and Spark moves no condition or join across a sample. */
interface Fence extends SamplePlan {
  readonly isFence: true;
}

export function isFence(plan: Plan): boolean {
  return 'isFence' in plan;
}

/** What Spark would put in place of a column, were it to move a condition that reads it. */
interface Definition {
  /** The columns that it is computed from in the end, each known by its identity. */
  readonly origins: ReadonlySet<symbol>;
  readonly isComputed: boolean;
  readonly canFail: boolean;
  /** It can fail on a row for which the preview does not compute it. */
  readonly isGuarded: boolean;
}

/** A rewritten plan, and what lies between its rows and the last fence above them. */
interface Flow {
  readonly plan: Plan;
  readonly columns: ReadonlyMap<string, Definition>;
  /** The conditions of the filters right above. */
  readonly filters: readonly Expr[];
  /** Something other than those filters has removed rows. */
  readonly hasLostRows: boolean;
  /** There is nothing but those filters since the fence, so Spark has nowhere to take one of them. */
  readonly isAtFence: boolean;
}

function newDefinition(): Definition {
  return { origins: new Set([Symbol()]), isComputed: false, canFail: false, isGuarded: false };
}

function merged(definitions: readonly Definition[]): Definition {
  return {
    origins: new Set(definitions.flatMap(({ origins }) => [...origins])),
    isComputed: definitions.some(({ isComputed }) => isComputed),
    canFail: definitions.some((definition) => definition.canFail),
    isGuarded: definitions.some(({ isGuarded }) => isGuarded),
  };
}

function columnNames(expr: Expr, side?: Side): string[] {
  return descendantsOf(expr).flatMap((node) => (node.kind === 'column' && node.side === side ? [node.name] : []));
}

function definitionOf(name: string, { columns }: Flow): Definition {
  return columns.get(name) ?? newDefinition();
}

function definitionRead(expr: Expr, flow: Flow, side?: Side): Definition {
  return merged(columnNames(expr, side).map((name) => definitionOf(name, flow)));
}

function removesRows({ hasLostRows, filters }: Flow): boolean {
  return hasLostRows || filters.length > 0;
}

function define(expr: Expr, read: Definition, isAfterRemoval: boolean): Definition {
  // A condition on the result of an aggregate or a window stays below it.
  if (descendantsOf(expr).some(({ kind }) => kind === 'aggregate' || kind === 'window')) return newDefinition();
  if (expr.kind === 'column') return read;
  if (!canFail(expr)) return { ...read, isComputed: true };
  const isGuarded = read.isGuarded || isAfterRemoval || shortCircuitedParts(expr).size > 0;
  return { origins: read.origins, isComputed: true, canFail: true, isGuarded };
}

/** The flow out of `plan`, whose columns are those of `input` unless `defined` has them. */
function flowOf(plan: Plan, input?: Flow, defined: ReadonlyMap<string, Definition> = new Map()): Flow {
  const columns = new Map(
    plan.schema.map(({ name }) => [name, defined.get(name) ?? input?.columns.get(name) ?? newDefinition()]),
  );
  return { plan, columns, filters: [], hasLostRows: input !== undefined && removesRows(input), isAtFence: false };
}

function behindFence(plan: Plan, input: Flow): Flow {
  const columns = new Map([...input.columns].map(([name, definition]) => [name, { ...definition, isGuarded: false }]));
  return { plan, columns, filters: [], hasLostRows: false, isAtFence: true };
}

function fenced(input: Flow): Flow {
  const { plan } = input;
  const fence: Fence = { kind: 'sample', input: plan, fraction: 1, seed: 0, schema: plan.schema, isFence: true };
  return behindFence(fence, input);
}

/** For an expression from which Spark infers conditions of its own, such as that a join's key is not null. */
function fencedFor(expr: Expr, input: Flow, side?: Side): Flow {
  const failsOnSide = descendantsOf(expr).some((part) => canFail(part) && columnNames(part, side).length > 0);
  const isAtRisk = definitionRead(expr, input, side).isGuarded || (failsOnSide && removesRows(input));
  return isAtRisk ? fenced(input) : input;
}

/** These give null only for a null operand, for which Spark tests first. */
const SIMPLE_TESTS = '= != < <= > >= <=> between in like ilike rlike length trim abs and or not'.split(' ');

/** Whether Spark drops the rows that do not meet `guard` before it computes `part`, wherever it takes the two. */
function staysAhead(guard: Expr, part: Expr, flow: Flow): boolean {
  const names = columnNames(part);
  const isSimple = descendantsOf(guard).every((node) => {
    if (node.kind === 'column') return !definitionOf(node.name, flow).isComputed;
    if (node.kind === 'cast') return node.mode !== 'try';
    if (node.kind !== 'call') return node.kind === 'literal' || node.kind === 'parameter';
    // Spark puts off a test for null until the other terms are done, unless it tests a column that they read.
    if (node.name !== 'isnull' && node.name !== 'isnotnull') return SIMPLE_TESTS.includes(node.name);
    return node.args[0].kind === 'column' && names.includes(node.args[0].name);
  });
  return isSimple && (flow.isAtFence || columnNames(guard).every((name) => names.includes(name)));
}

function conditionsOf(plan: Plan): Expr[] {
  if (plan.kind === 'filter') return [plan.condition.expr];
  return plan.kind === 'assert' ? [plan.violation.expr] : [];
}

/** Rewrites the plans of one job, from the sources down. */
class GuardedJob {
  readonly outputs = new Map<string, readonly GemOutput[]>();
  private readonly flows = new Map<string, Flow>();
  private readonly repeated: ReadonlySet<Expr>;
  /** The origins of the columns that joins match rows by, and those of each condition that can fail. */
  private readonly keyOrigins = new Set<symbol>();
  private readonly conditionOrigins: ReadonlySet<symbol>[] = [];
  private hasJoinGuard = false;

  constructor(gems: readonly AnalyzedGem[]) {
    const nodes = gems.flatMap(planNodes);
    const values = nodes.filter((plan) => conditionsOf(plan).length === 0).flatMap(planExpressions);
    this.repeated = repeatedParts(nodes.flatMap(conditionsOf), values);
    for (const gem of gems) this.add(gem);
  }

  /** Spark copies a condition on a join's keys to the join's other input, whose rows it was never meant for. */
  get mayCopyFailure(): boolean {
    const isOnKeys = (origins: ReadonlySet<symbol>): boolean =>
      [...origins].some((origin) => this.keyOrigins.has(origin));
    return this.hasJoinGuard || this.conditionOrigins.some(isOnKeys);
  }

  private add({ gem, inputs, outputs }: AnalyzedGem): void {
    const visited = new Map<Plan, Flow>();
    const visit = (plan: Plan): Flow => {
      const above = plan.kind === 'input' ? this.flows.get(inputs[plan.port].ref) : undefined;
      const flow =
        visited.get(plan) ??
        (above ? { ...above, plan } : this.rewrite(plan, plan.kind === 'sql' ? [] : planInputs(plan).map(visit)));
      visited.set(plan, flow);
      return flow;
    };
    for (const { ref, plan } of outputs) this.flows.set(ref, visit(plan));
    this.outputs.set(
      gem.id,
      outputs.map((output) => ({ ...output, plan: visit(output.plan).plan })),
    );
  }

  private readonly inOrder = (expr: Expr): Expr => withShortCircuits(expr, (part) => this.repeated.has(part));

  private named(columns: readonly NamedExpr[]): NamedExpr[] {
    return columns.map((column) => ({ ...column, expr: this.inOrder(column.expr) }));
  }

  /** Spark finds a grouping key in an output only if the two are written alike. */
  private summary(expr: Expr, keys: readonly NamedExpr[]): Expr {
    const computed = keys.filter((key) => key.expr.kind !== 'column');
    const keyOf = (node: Expr): NamedExpr | undefined => computed.find((key) => exprKey(key.expr) === exprKey(node));
    if (!descendantsOf(expr).some(keyOf)) return this.inOrder(expr);
    const key = keyOf(expr);
    if (key || expr.kind === 'aggregate') return this.inOrder(key?.expr ?? expr);
    return mapChildren(expr, (child) => this.summary(child, keys));
  }

  private rewrite(plan: Plan, inputs: readonly Flow[]): Flow {
    const [input] = inputs;
    const defined = (columns: readonly NamedExpr[]): Map<string, Definition> =>
      new Map(columns.map(({ name, expr }) => [name, define(expr, definitionRead(expr, input), removesRows(input))]));
    switch (plan.kind) {
      case 'input':
      case 'values':
      case 'scan':
        return flowOf(plan);
      case 'sql':
      case 'script':
        return { ...flowOf(plan), hasLostRows: true };
      case 'project':
      case 'extend':
        return flowOf({ ...plan, input: input.plan, columns: this.named(plan.columns) }, input, defined(plan.columns));
      case 'rename':
        return flowOf({ ...plan, input: input.plan }, input, new Map([[plan.to, definitionOf(plan.from, input)]]));
      case 'filter':
        return this.filter(plan, input);
      case 'assert': {
        const { expr } = plan.violation;
        const checked = shortCircuitedParts(expr).size > 0 ? fenced(input) : fencedFor(expr, input);
        return flowOf({ ...plan, input: checked.plan, violation: { expr: this.inOrder(expr) } }, checked);
      }
      case 'aggregate': {
        const groupBy = this.named(plan.groupBy);
        const aggregates = plan.aggregates.map((output) => ({
          ...output,
          expr: this.summary(output.expr, plan.groupBy),
        }));
        const pivot = plan.pivot && { ...plan.pivot, column: this.inOrder(plan.pivot.column) };
        const grouped = flowOf(
          { ...plan, input: input.plan, groupBy, aggregates, pivot },
          undefined,
          defined(plan.groupBy),
        );
        return { ...grouped, hasLostRows: removesRows(input) };
      }
      case 'join':
        return this.join(plan, inputs);
      case 'setOperation': {
        const isUnion = plan.operation === 'union';
        const definitionsOf = (flow: Flow): Definition[] =>
          plan.schema.map(({ name, type }, index) => {
            const { schema } = flow.plan;
            const field = plan.byName ? schema.find((other) => sameName(other.name, name)) : schema[index];
            const read = field ? definitionOf(field.name, flow) : newDefinition();
            if (!field || !castCanFail(field.type, type)) return read;
            return { ...read, canFail: true, isGuarded: read.isGuarded || removesRows(flow) };
          });
        // Spark runs the other operations as joins on all columns.
        const parts = inputs.map((flow) => (!isUnion && merged(definitionsOf(flow)).isGuarded ? fenced(flow) : flow));
        const byPart = parts.map(definitionsOf);
        if (!isUnion) for (const origin of merged(byPart.flat()).origins) this.keyOrigins.add(origin);
        const columns = new Map(plan.schema.map(({ name }, index) => [name, merged(byPart.map((all) => all[index]))]));
        const combined = flowOf({ ...plan, inputs: parts.map((part) => part.plan) }, undefined, columns);
        return { ...combined, hasLostRows: !isUnion || parts.some(removesRows) };
      }
      case 'generate': {
        const source = plan.outer ? input : fencedFor(plan.collection.expr, input);
        const exploded = flowOf({ ...plan, input: source.plan }, source);
        return { ...exploded, hasLostRows: exploded.hasLostRows || !plan.outer };
      }
      case 'limit':
      case 'sample':
        return behindFence({ ...plan, input: input.plan }, input);
      case 'sort': {
        const keys = plan.keys.map((key) => ({ ...key, expr: this.inOrder(key.expr) }));
        return flowOf({ ...plan, input: input.plan, keys }, input);
      }
      case 'repartition':
        return flowOf({ ...plan, input: input.plan, keys: plan.keys.map(this.inOrder) }, input);
      case 'drop':
      case 'distinct':
      case 'unpivot':
      case 'write':
        return flowOf({ ...plan, input: input.plan }, input);
    }
  }

  /** Notes a condition that can fail, in case a join copies it. */
  private noteCondition(term: Expr, read: Definition): void {
    if (canFail(term) || read.canFail) this.conditionOrigins.push(read.origins);
  }

  private needsFence(term: Expr, flow: Flow): boolean {
    if (definitionRead(term, flow).isGuarded) return true;
    const parts = newParts(term, flow.filters.flatMap(certainParts));
    if (parts.length === 0) return false;
    // From `a AND b OR c AND d`, Spark derives conditions such as `b OR d` to skip partitions by.
    const hasInnerGuard = operandsOf('or', term).some((operand) => shortCircuitedParts(operand).size > 0);
    if (flow.hasLostRows || (hasInnerGuard && !flow.isAtFence)) return true;
    return flow.filters.some((guard) =>
      parts.some((part) => this.repeated.has(part) || !staysAhead(guard, part, flow)),
    );
  }

  /** Splits the condition at each fence. The terms before the first one are still Spark's to move. */
  private filter(plan: FilterPlan, input: Flow): Flow {
    const filtered = (source: Plan, terms: readonly Expr[]): Plan =>
      terms.length === 0 ? source : { ...plan, input: source, condition: { expr: chainOf('and', terms) } };
    const written = operandsOf('and', plan.condition.expr);
    let flow = input;
    let terms: Expr[] = [];
    for (const term of written) {
      this.noteCondition(term, definitionRead(term, flow));
      if (this.needsFence(term, flow)) {
        flow = fenced({ ...flow, plan: filtered(flow.plan, terms) });
        terms = [];
      }
      terms.push(this.inOrder(term));
      flow = { ...flow, filters: [...flow.filters, term] };
    }
    const isAsWritten = terms.map(exprKey).join() === written.map(exprKey).join();
    return { ...flow, plan: isAsWritten ? { ...plan, input: flow.plan } : filtered(flow.plan, terms) };
  }

  private join(plan: JoinPlan, inputs: readonly Flow[]): Flow {
    const { condition } = plan;
    const [left, right] = (['left', 'right'] as const).map((side, port) =>
      condition ? fencedFor(condition.expr, inputs[port], side) : inputs[port],
    );
    const read = (expr: Expr): Definition =>
      merged([definitionRead(expr, left, 'left'), definitionRead(expr, right, 'right')]);
    for (const term of condition ? operandsOf('and', condition.expr) : []) {
      if (isKeyEquality(term)) for (const origin of read(term).origins) this.keyOrigins.add(origin);
      else this.noteCondition(term, read(term));
    }
    const guarded = condition && { expr: withJoinGuards(condition.expr, plan.keyCount ?? 0) };
    this.hasJoinGuard ||= guarded?.expr !== condition?.expr;
    const columns = new Map(plan.columns.map(({ name, expr }) => [name, define(expr, read(expr), true)]));
    const joined = flowOf({ ...plan, left: left.plan, right: right.plan, condition: guarded }, undefined, columns);
    // Even an outer join may lose rows, since Spark makes an inner join of it when a later filter refuses nulls.
    return { ...joined, hasLostRows: true };
  }
}

const guardedJobs = new WeakMap<readonly AnalyzedGem[], GuardedJob>();

function guardedJob({ gems }: JobContext): GuardedJob {
  const job = guardedJobs.get(gems) ?? new GuardedJob(gems);
  guardedJobs.set(gems, job);
  return job;
}

/** A gem's outputs, written so that whatever keeps a row from a failing expression in the preview does so on Spark. */
export function guardedOutputs({ gem, outputs }: AnalyzedGem, job: JobContext): readonly GemOutput[] {
  return guardedJob(job).outputs.get(gem.id) ?? outputs;
}

/** Whether the conditions that Spark infers across joins could fail, so that the job must turn them off. */
export function inferredConditionsCanFail(job: JobContext): boolean {
  return guardedJob(job).mayCopyFailure;
}
