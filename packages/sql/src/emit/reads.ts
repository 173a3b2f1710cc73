import type { Expr } from '@gemline/expr/internal';
import { columnsIn } from '../relations/columns';
import type { Query, Relation } from '../relations/relation';
import { expressionsOf, nodesOf } from '../relations/walk';

/** How often each column is read, by what the result needs. */
export function countReads({ relation, columns }: Query): Map<string, number> {
  const definitions = new Map<string, Expr>();
  const needed: Expr[] = [...columns];
  const neededBy = (node: Relation): readonly Expr[] => {
    if (node.kind === 'setOperation') return node.inputs.flatMap((input) => input.columns);
    if (node.kind === 'unpivot')
      return [...node.ids, ...node.values.map(({ column }) => column), ...expressionsOf(node)];
    const optional =
      'outputs' in node ? node.outputs : node.kind === 'aggregate' && !node.pivot ? node.aggregates : undefined;
    if (!optional) return expressionsOf(node);
    for (const { column, expr } of optional) definitions.set(column.name, expr);
    return node.kind === 'aggregate' ? node.keys.map(({ expr }) => expr) : [];
  };
  for (const node of nodesOf(relation)) needed.push(...neededBy(node));

  const reads = new Map<string, number>();
  for (const expr of needed) {
    for (const { name } of columnsIn(expr)) {
      const definition = definitions.get(name);
      if (definition && !reads.has(name)) needed.push(definition);
      reads.set(name, (reads.get(name) ?? 0) + 1);
    }
  }
  return reads;
}
