import type { Expr, WindowExpr } from '@gemline/expr/internal';
import { columnsIn, type Column, type Computed } from './columns';
import type { Relation } from './relation';

/** The node over changed inputs. */
export function mapInputs(relation: Relation, change: (input: Relation) => Relation): Relation {
  if (relation.kind === 'join') return { ...relation, left: change(relation.left), right: change(relation.right) };
  if (relation.kind === 'setOperation')
    return { ...relation, inputs: relation.inputs.map((input) => ({ ...input, relation: change(input.relation) })) };
  return 'input' in relation ? { ...relation, input: change(relation.input) } : relation;
}

export function inputsOf(relation: Relation): Relation[] {
  if (relation.kind === 'join') return [relation.left, relation.right];
  if (relation.kind === 'setOperation') return relation.inputs.map((input) => input.relation);
  return 'input' in relation ? [relation.input] : [];
}

/** The node with its own expressions changed. */
export function mapExpressions(relation: Relation, change: (expr: Expr) => Expr): Relation {
  const each = (outputs: readonly Computed[]): Computed[] =>
    outputs.map(({ column, expr }) => ({ column, expr: change(expr) }));
  switch (relation.kind) {
    case 'join':
    case 'filter':
      return { ...relation, terms: relation.terms.map((term) => change(term)) };
    case 'aggregate': {
      const pivot = relation.pivot && { ...relation.pivot, expr: change(relation.pivot.expr) };
      return { ...relation, keys: each(relation.keys), aggregates: each(relation.aggregates), pivot };
    }
    case 'extend':
      return { ...relation, outputs: each(relation.outputs) };
    case 'window':
      return { ...relation, outputs: each(relation.outputs) as Computed<WindowExpr>[] };
    case 'check':
      return { ...relation, condition: change(relation.condition) };
    case 'sort':
      return { ...relation, keys: relation.keys.map((key) => ({ ...key, expr: change(key.expr) })) };
    case 'repartition':
      return { ...relation, keys: relation.keys.map((key) => change(key)) };
    case 'generate':
      return { ...relation, collection: change(relation.collection) };
    case 'unpivot':
      return { ...relation, values: each(relation.values) };
    default:
      return relation;
  }
}

export function expressionsOf(relation: Relation): Expr[] {
  const found: Expr[] = [];
  mapExpressions(relation, (expr) => {
    found.push(expr);
    return expr;
  });
  return found;
}

/** Each node once, readers first. It does not enter CTEs. */
export function nodesOf(root: Relation): Relation[] {
  const nodes = new Set([root]);
  for (const node of nodes) for (const input of inputsOf(node)) nodes.add(input);
  return [...nodes];
}

function ownColumns(relation: Relation): readonly Column[] {
  if (relation.kind === 'aggregate') {
    const keys = relation.keys.map(({ column }) => column);
    return [...keys, ...(relation.pivot?.columns ?? relation.aggregates.map(({ column }) => column))];
  }
  if (relation.kind === 'sequence') return [relation.column];
  if (relation.kind === 'unpivot') return [...relation.ids, ...relation.columns];
  if ('outputs' in relation) return relation.outputs.map(({ column }) => column);
  return relation.kind !== 'named' && 'columns' in relation ? relation.columns : [];
}

/** The names of the columns that can be read below a node. */
export function outputNames(relation: Relation): Set<string> {
  const nodes = new Set([relation]);
  for (const node of nodes) {
    if (node.kind === 'join' && (node.type === 'semi' || node.type === 'anti')) nodes.add(node.left);
    else if (!['aggregate', 'setOperation', 'unpivot'].includes(node.kind))
      for (const input of inputsOf(node)) nodes.add(input);
  }
  return new Set([...nodes].flatMap(ownColumns).map(({ name }) => name));
}

/** The columns of an outer query that a subquery reads. */
export function outerColumns(relation: Relation): Column[] {
  const nodes = nodesOf(relation);
  const own = new Set(nodes.flatMap(ownColumns).map(({ name }) => name));
  const read = nodes
    .flatMap(expressionsOf)
    .flatMap(columnsIn)
    .filter(({ name }) => !own.has(name));
  return [...new Map(read.map((column) => [column.name, { ...column, span: undefined }])).values()];
}
