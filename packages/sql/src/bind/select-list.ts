import { AnalysisError, descendantsOf, sameName, type Ast, type Expr, type Span } from '@gemline/expr/internal';
import { contains, isVolatile, labelOf, meaningOf } from '../relations/columns';
import { isSubquery } from '../relations/subquery';
import { invalidQuery, overLimit, SQL_LIMITS, Untranslatable } from '../syntax/problems';
import type { SelectAst, SelectItem } from '../syntax/query-ast';
import { bindExpression, type Clause } from './bind-expression';
import { withColumnNames } from './bind-from';
import { bindGenerator, isGenerator } from './bind-generator';
import { defaultName } from './column-names';
import type { Environment } from './environment';
import { ambiguous, type From } from './names';
import { expandStar } from './stars';

/** One column of a SELECT, over the columns of FROM. */
export interface Output {
  readonly name: string;
  readonly expr: Expr;
  readonly isAliased?: boolean;
  /** The expression once more, for another place. A subquery can be joined only once, so it is bound anew. */
  again(): Expr;
}

/** Undefined if none has the name. */
export function findOutput(outputs: readonly Output[], name: string, span: Span): Output | undefined {
  const [first, ...others] = outputs.filter((output) => sameName(output.name, name));
  if (others.some(({ expr }) => meaningOf(expr) !== meaningOf(first.expr))) throw ambiguous(name, span);
  return first;
}

/** A number that stands alone in GROUP BY or ORDER BY is a position in the SELECT. */
export function outputAt(ast: Ast, outputs: readonly Output[]): Output | undefined {
  if (ast.kind !== 'literal' || ast.literal.type.kind !== 'int') return undefined;
  const position = ast.literal.value as number;
  if (position >= 1 && position <= outputs.length) return outputs[position - 1];
  throw invalidQuery(`There is no column ${position}: the SELECT has ${outputs.length}.`, ast.span);
}

/** The output's expression, to stand where its alias is written. */
export function inlined(output: Output, span: Span): Expr {
  if (isVolatile(output.expr)) throw new Untranslatable(`The alias ${output.name} of a random value`, span);
  if (descendantsOf(output.expr).length > SQL_LIMITS.expressionParts)
    throw overLimit('An expression with its aliases written out', SQL_LIMITS.expressionParts, 'parts', span);
  const expr = output.again();
  // Beside a decimal, a constant has a narrower type than a column has.
  const isWhole = expr.kind === 'literal' && /int$/.test(expr.type.kind);
  return isWhole ? { kind: 'cast', mode: 'cast', operand: expr, type: expr.type } : expr;
}

function plain(name: string, expr: Expr): Output {
  return { name, expr, again: () => expr };
}

/** Also gives FROM back, since a call such as `explode` adds rows to it. */
export function bindSelectList(
  select: SelectAst,
  given: From,
  environment: Environment,
): { outputs: Output[]; from: From } {
  const { semantics } = environment.catalog;
  const outputs: Output[] = [];
  let from = given;
  const clauseAfter = (count: number): Clause => ({
    name: 'SELECT',
    from: given,
    allowsAggregates: true,
    windows: select.windows,
    lookUp: (name, inFrom, span, enclosing) => {
      const column = inFrom();
      const output = column
        ? undefined
        : findOutput(
            outputs.slice(0, count).filter(({ isAliased }) => isAliased),
            name,
            span,
          );
      if (!output || !enclosing) return output ? inlined(output, span) : column;
      const place = enclosing === 'window' ? 'a window function' : 'an aggregate';
      throw new AnalysisError(
        'unknown-column',
        `Spark does not know the alias ${name} inside ${place}. Write its expression.`,
        span,
      );
    },
  });
  const bindItem = ({ value, names }: SelectItem, clause: Clause): Output[] => {
    const bind = (ast: Ast): Expr => bindExpression(ast, clause, environment);
    if (value.kind === 'star')
      return expandStar(value, given, bind, semantics).map((column) => plain(column.name, column.value));
    if (isGenerator(value)) {
      if (select.groupBy) throw new Untranslatable(`${value.name} beside GROUP BY`, value.span);
      const { relation, columns } = withColumnNames(bindGenerator(value, false, from, environment), names, value.span);
      from = { ...from, relation };
      return columns.map((column) => ({ ...plain(labelOf(column), column), isAliased: !!names }));
    }
    if (names && names.length > 1)
      throw invalidQuery('Only a function such as explode takes several names.', value.span);
    const expr = bind(value);
    const again = (): Expr => (contains(expr, isSubquery) ? bind(value) : expr);
    return [{ name: names?.[0] ?? defaultName(value, expr, semantics.timeZone), expr, isAliased: !!names, again }];
  };
  for (const item of select.items) outputs.push(...bindItem(item, clauseAfter(outputs.length)));
  if (outputs.length === 0) throw new Untranslatable('A SELECT of no columns', select.span);
  const readsAllRows = outputs.some(({ expr }) =>
    contains(expr, ({ kind }) => kind === 'aggregate' || kind === 'window'),
  );
  if (from !== given && readsAllRows)
    throw new Untranslatable('explode beside an aggregate or a window function', select.span);
  return { outputs, from };
}
