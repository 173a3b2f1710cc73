// The translation that serves any correlated subquery: it is computed once for each distinct value of what it reads of
// the outer query, its domain, and joined back by those values.
import { BIGINT, INT, type Expr, type WindowExpr } from '@gemline/expr/internal';
import { rowNumber, withEmptyResult } from '../relations/aggregates';
import {
  computed,
  copyOf,
  labelOf,
  literal,
  standingAlone,
  substitute,
  test,
  type Column,
  type Computed,
} from '../relations/columns';
import {
  extended,
  filtered,
  grouped,
  joined,
  type Aggregate,
  type Join,
  type Relation,
  type RelationOf,
} from '../relations/relation';
import { mapExpressions } from '../relations/walk';
import { Untranslatable } from '../syntax/problems';
import { isCorrelated } from './pull-up';

/** A relation with a column for each parameter. */
export interface PerValue {
  readonly relation: Relation;
  readonly keys: readonly Column[];
}

export function sameValues(left: readonly Expr[], right: readonly Expr[]): Expr[] {
  return left.map((value, index) => test('<=>', value, right[index]));
}

function regrouped(keys: readonly Column[]): Computed[] {
  return keys.map((key) => ({ column: copyOf(key), expr: key }));
}

const columnsOf = (outputs: readonly Computed[]): Column[] => outputs.map(({ column }) => column);

export class Domain {
  /** The outer rows. Both the domain and the join back must read this node. */
  readonly outer: Relation;
  private readonly distinct: PerValue;
  private readonly names: ReadonlySet<string>;

  constructor(
    outer: Relation,
    private readonly parameters: readonly Column[],
    values: readonly Expr[],
  ) {
    this.outer = { kind: 'named', input: outer };
    const keys = values.map((value, index) => computed(`outer_${labelOf(parameters[index])}`, standingAlone(value)));
    this.distinct = {
      relation: { kind: 'named', name: 'outer_values', input: grouped(this.outer, keys) },
      keys: columnsOf(keys),
    };
    this.names = new Set(parameters.map(({ name }) => name));
  }

  /** The domain's rows, in columns of their own. */
  rows(): PerValue {
    const copies = regrouped(this.distinct.keys);
    return { relation: extended(this.distinct.relation, copies), keys: columnsOf(copies) };
  }

  /** `expr` with these columns in place of the parameters. */
  bound(expr: Expr, keys: readonly Column[]): Expr {
    return substitute(expr, new Map(this.parameters.map(({ name }, index) => [name, keys[index]])));
  }

  /** The rows that `relation` gives for each value of the domain. */
  push(relation: Relation): PerValue {
    if (!isCorrelated(relation, this.names)) {
      const { relation: rows, keys } = this.rows();
      return { relation: joined('inner', rows, relation), keys };
    }
    if (relation.kind === 'join') return this.join(relation);
    if (relation.kind === 'setOperation') {
      const parts = relation.inputs.map((input) => ({ ...this.push(input.relation), columns: input.columns }));
      const keys = parts[0].keys.map(copyOf);
      const inputs = parts.map((part) => ({ relation: part.relation, columns: [...part.columns, ...part.keys] }));
      return { relation: { ...relation, inputs, columns: [...relation.columns, ...keys] }, keys };
    }
    if (relation.kind === 'limit') return this.limit(relation);
    if (!('input' in relation) || relation.kind === 'sample' || relation.kind === 'unpivot')
      throw new Untranslatable('A sample or an UNPIVOT in a correlated subquery');
    const input = this.push(relation.input);
    const { keys } = input;
    const node = mapExpressions({ ...relation, input: input.relation }, (expr) => this.bound(expr, keys));
    if (node.kind === 'named' || node.kind === 'sort' || node.kind === 'repartition') return input;
    if (node.kind === 'aggregate') return this.aggregate(node, keys);
    if (node.kind !== 'window') return { relation: node, keys };
    const perValue = (expr: WindowExpr): WindowExpr => ({
      ...expr,
      spec: { ...expr.spec, partitionBy: [...keys, ...expr.spec.partitionBy] },
    });
    return {
      relation: { ...node, outputs: node.outputs.map(({ column, expr }) => ({ column, expr: perValue(expr) })) },
      keys,
    };
  }

  private aggregate(node: Aggregate, inputKeys: readonly Column[]): PerValue {
    if (node.sets || node.pivot) throw new Untranslatable('Grouping sets or a PIVOT in a correlated subquery');
    const added = regrouped(inputKeys);
    if (node.keys.length > 0) return { relation: { ...node, keys: [...node.keys, ...added] }, keys: columnsOf(added) };
    // Without keys there is a row even for a value that has no rows.
    const partial = node.aggregates.map(({ column, expr }) => ({ column: copyOf(column), expr }));
    const { relation: rows, keys } = this.rows();
    const all = joined('left', rows, grouped(node.input, added, partial), sameValues(keys, columnsOf(added)));
    const outputs = node.aggregates.map(({ column, expr }, index) => ({
      column,
      expr: withEmptyResult(expr, partial[index].column),
    }));
    return { relation: extended(all, outputs), keys };
  }

  private limit({ input, count, offset }: RelationOf<'limit'>): PerValue {
    const { relation, keys } = this.push(input);
    const order = input.kind === 'sort' ? input.keys.map((key) => ({ ...key, expr: this.bound(key.expr, keys) })) : [];
    const anyOrder = [{ expr: keys[0], direction: 'asc', nulls: 'first' } as const];
    const place = computed('row_number', rowNumber(keys, order.length > 0 ? order : anyOrder));
    const bound = (operator: string, rows: number): Expr =>
      test(operator, place.column, rows < 2 ** 31 ? literal(INT, rows) : literal(BIGINT, BigInt(rows)));
    const terms = [
      ...(offset > 0 ? [bound('>', offset)] : []),
      ...(count === undefined ? [] : [bound('<=', offset + count)]),
    ];
    return { relation: filtered({ kind: 'window', input: relation, outputs: [place] }, terms), keys };
  }

  private join(node: Join): PerValue {
    const { type } = node;
    const [inLeft, inRight] = [node.left, node.right].map((side) => isCorrelated(side, this.names));
    const termsOver = (keys: readonly Column[]): Expr[] => node.terms.map((term) => this.bound(term, keys));
    if (!inRight && type !== 'right' && type !== 'full') {
      const { relation, keys } = this.push(node.left);
      return { relation: joined(type, relation, node.right, termsOver(keys)), keys };
    }
    const right = this.push(node.right);
    if (!inLeft && (type === 'inner' || type === 'right'))
      return { relation: joined(type, node.left, right.relation, termsOver(right.keys)), keys: right.keys };
    const left = this.push(node.left);
    const relation = joined(type, left.relation, right.relation, [
      ...sameValues(left.keys, right.keys),
      ...termsOver(left.keys),
    ]);
    if (type !== 'full') return { relation, keys: type === 'right' ? right.keys : left.keys };
    const either = left.keys.map((key, index) =>
      computed<Expr>(labelOf(key), { kind: 'call', name: 'coalesce', args: [key, right.keys[index]], type: key.type }),
    );
    return { relation: extended(relation, either), keys: columnsOf(either) };
  }
}
