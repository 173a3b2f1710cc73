import type { Ast } from '@gemline/expr/internal';
import { invalidQuery, overLimit, SQL_LIMITS } from './problems';
import type { GroupByAst } from './query-ast';
import type { SqlTokens } from './sql-tokens';

type Sets = Ast[][];

function checkCount(count: number, tokens: SqlTokens): void {
  if (count > SQL_LIMITS.groupingSets)
    throw overLimit('A GROUP BY', SQL_LIMITS.groupingSets, 'grouping sets', tokens.here());
}

function rollup(parts: Sets): Sets {
  return Array.from({ length: parts.length + 1 }, (_, dropped) => parts.slice(0, parts.length - dropped).flat());
}

function cube(parts: Sets, tokens: SqlTokens): Sets {
  checkCount(2 ** parts.length, tokens);
  return parts.reduceRight<Sets>((rest, part) => [...rest.map((set) => [...part, ...set]), ...rest], [[]]);
}

/** A key, or any number of them in brackets. */
function parseSet(tokens: SqlTokens): Ast[] {
  if (tokens.accept('(', ')')) return [];
  const isBracketed = tokens.at('(');
  const key = tokens.expression();
  return isBracketed && key.kind === 'call' && key.name === 'struct' ? [...key.args] : [key];
}

/** Undefined, with nothing taken, for a plain key. */
function parseAnalytics(tokens: SqlTokens): Sets | undefined {
  if (tokens.accept('grouping', 'sets'))
    return tokens.bracketed(() => tokens.list(() => parseAnalytics(tokens) ?? [parseSet(tokens)])).flat();
  const first = tokens.here();
  const kind = tokens.keyword(1) === '(' ? tokens.acceptOneOf(['rollup', 'cube']) : undefined;
  if (!kind) return undefined;
  const parts = tokens.bracketed(() => tokens.list(() => parseSet(tokens)));
  if (parts.some(({ length }) => length === 0))
    throw invalidQuery(`${kind.toUpperCase()} takes no empty set.`, tokens.spanFrom(first));
  return kind === 'rollup' ? rollup(parts) : cube(parts, tokens);
}

/** Starts after GROUP BY. */
export function parseGroupBy(tokens: SqlTokens): GroupByAst {
  let hasSets = false;
  const items = tokens.list((): Sets => {
    const sets = parseAnalytics(tokens);
    hasSets ||= sets !== undefined;
    return sets ?? [[tokens.expression()]];
  });
  const keys = [...new Set(items.flat(2))];
  if (hasSets) {
    checkCount(
      items.reduce((count, { length }) => count * length, 1),
      tokens,
    );
    return { keys, sets: items.reduce((all, sets) => all.flatMap((left) => sets.map((right) => [...left, ...right]))) };
  }
  const singles = keys.map((key) => [key]);
  if (tokens.accept('with', 'rollup')) return { keys, sets: rollup(singles) };
  if (tokens.accept('with', 'cube')) return { keys, sets: cube(singles, tokens) };
  return { keys, sets: tokens.at('grouping', 'sets') ? parseAnalytics(tokens) : undefined };
}
