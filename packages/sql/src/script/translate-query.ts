import type { Field, Schema } from '@gemline/expr/internal';
import { bindQuery } from '../bind/bind-query';
import type { Catalog } from '../bind/environment';
import { ColumnLearned } from '../bind/names';
import { Drafts, type GemDraft } from '../emit/draft';
import { emitQuery } from '../emit/emit-query';
import type { Query, Upstream } from '../relations/relation';
import { parseQuery, statementTokens } from '../syntax/parse-query';
import { invalidQuery } from '../syntax/problems';
import type { QueryAst } from '../syntax/query-ast';
import { checkTokens, splitScript, type StatementText } from '../syntax/split-script';
import type { SqlTokens } from '../syntax/sql-tokens';

/** Binds until no table gains a column. */
export function bindStatement(ast: QueryAst, catalog: Catalog): Query {
  for (;;) {
    try {
      return bindQuery(ast, { catalog, ctes: new Map(), outerAggregates: new Map(), work: { selects: 0 } });
    } catch (error) {
      if (!(error instanceof ColumnLearned)) throw error;
    }
  }
}

/** Adds the query's gems, and gives the last of them. */
export function addQuery(
  query: Query,
  name: string,
  drafts: Drafts,
  { semantics }: Catalog,
  anchor?: number,
): Upstream {
  const { ref, names } = emitQuery(
    query,
    name,
    { drafts, timeZone: semantics.timeZone, definitions: new Map() },
    anchor,
  );
  const schema: Schema = names.map((column, index): Field => ({ name: column, type: query.columns[index].type }));
  return { ref, schema };
}

export function expectEnd(tokens: SqlTokens): void {
  if (tokens.peek().kind !== 'end') throw tokens.unexpected('the next clause or the end');
}

const QUERY_START = /^(?:select|with|values|from|table|\()$/i;

/** The one statement of a SQLStatement. Throws `AnalysisError` unless it only reads. */
export function onlyQuery(text: string): StatementText {
  const [statement, second] = splitScript(text).statements;
  if (!statement) throw invalidQuery('Write a query, such as SELECT * FROM in0.');
  if (second)
    throw invalidQuery('This gem takes one query. To bring in a whole script, paste it on the canvas.', second.span);
  const { tokens } = statement;
  const writing = tokens.find(({ text: word }, index) =>
    /^(?:(?:insert|merge) (?:into|overwrite)|delete from|update \S+ set)\b/i.test(
      `${word} ${tokens[index + 1]?.text} ${tokens[index + 2]?.text}`,
    ),
  );
  const refused = writing ?? (QUERY_START.test(tokens[0].text) ? undefined : tokens[0]);
  if (refused)
    throw invalidQuery('This gem takes a query that only reads. A Target writes its rows.', {
      start: refused.start,
      end: refused.end,
    });
  return statement;
}

export interface Translation extends Upstream {
  readonly gems: readonly GemDraft[];
}

/** The gems that compute one query. Throws `AnalysisError` and `Untranslatable`. */
export function translateQuery(
  statement: StatementText,
  catalog: Catalog,
  name: string,
  takenIds: readonly string[],
): Translation {
  checkTokens(statement);
  const tokens = statementTokens([...statement.tokens]);
  const ast = parseQuery(tokens);
  expectEnd(tokens);
  const drafts = new Drafts(takenIds);
  return { ...addQuery(bindStatement(ast, catalog), name, drafts, catalog), gems: drafts.gems };
}
