import type { AggregateExpr, Expr, SortKey } from './expr';

function mapKeys(keys: readonly SortKey[], change: (child: Expr) => Expr): SortKey[] {
  return keys.map((key) => ({ ...key, expr: change(key.expr) }));
}

function mapAggregate(call: AggregateExpr, change: (child: Expr) => Expr): AggregateExpr {
  return {
    ...call,
    args: call.args.map((argument) => change(argument)),
    filter: call.filter && change(call.filter),
    withinGroup: call.withinGroup && mapKeys(call.withinGroup, change),
  };
}

/**
 * The same node over changed children. The children of a window are its call's arguments and its keys: the call itself
 * is no aggregate of the surrounding query.
 */
export function mapChildren(expr: Expr, change: (child: Expr) => Expr): Expr {
  switch (expr.kind) {
    case 'literal':
    case 'column':
    case 'parameter':
    case 'variable':
      return expr;
    case 'cast':
    case 'field':
      return { ...expr, operand: change(expr.operand) };
    case 'call':
    case 'opaque':
      return { ...expr, args: expr.args.map((argument) => change(argument)) };
    case 'case':
      return {
        ...expr,
        branches: expr.branches.map(({ when, then }) => ({ when: change(when), then: change(then) })),
        otherwise: expr.otherwise && change(expr.otherwise),
      };
    case 'lambda':
      return { ...expr, body: change(expr.body) };
    case 'aggregate':
      return mapAggregate(expr, change);
    case 'window': {
      const call = mapAggregate(expr.call, change);
      const partitionBy = expr.spec.partitionBy.map((key) => change(key));
      const orderBy = mapKeys(expr.spec.orderBy, change);
      return { ...expr, call, spec: { ...expr.spec, partitionBy, orderBy } };
    }
  }
}

export function childrenOf(expr: Expr): Expr[] {
  const children: Expr[] = [];
  mapChildren(expr, (child) => {
    children.push(child);
    return child;
  });
  return children;
}

/** The expression and everything in it, parents first. */
export function descendantsOf(expr: Expr): Expr[] {
  const found: Expr[] = [];
  const visit = (node: Expr): void => {
    found.push(node);
    childrenOf(node).forEach(visit);
  };
  visit(expr);
  return found;
}

/** What the user wrote, without the casts that Spark adds around it. */
export function withoutImplicitCasts(expr: Expr): Expr {
  return expr.kind === 'cast' && expr.mode === 'implicit' ? withoutImplicitCasts(expr.operand) : expr;
}

/** Why the preview cannot compute this node, whatever its children are. */
export function unsupportedReason(expr: Expr): string | undefined {
  if (expr.kind === 'window') return expr.call.reason;
  return expr.kind === 'opaque' || expr.kind === 'aggregate' ? expr.reason : undefined;
}

const CONSTANT_KINDS = new Set<Expr['kind']>(['literal', 'parameter', 'cast', 'call', 'case', 'field', 'opaque']);

/** Whether it reads no row, so that Spark can compute it while it plans. */
export function isConstant(expr: Expr): boolean {
  return descendantsOf(expr).every(({ kind }) => CONSTANT_KINDS.has(kind));
}

/** The job may be given another value for a parameter, so what reads one must not be replaced with today's value. */
export function readsParameter(expr: Expr): boolean {
  return descendantsOf(expr).some(({ kind }) => kind === 'parameter');
}

function spellPart(name: string, part: unknown): unknown {
  if (name === 'span') return undefined;
  if (typeof part === 'bigint') return `${part}n`;
  // JSON would spell NaN and the infinities as null, and -0 as 0.
  if (typeof part === 'number') return Object.is(part, -0) ? '-0' : String(part);
  if (typeof part !== 'object' || part === null || Array.isArray(part)) return part;
  return Object.fromEntries(Object.entries(part).sort(([left], [right]) => (left < right ? -1 : 1)));
}

/** Equal for expressions that compute the same thing in the same way, wherever they were written. */
export function exprKey(expr: Expr): string {
  return JSON.stringify(expr, spellPart);
}
