import { checkSize, LIMITS, parseBoolean, TokenStream, type Ast, type Span } from '@gemline/expr/internal';
import { overLimit, SQL_LIMITS, Untranslatable } from './problems';
import type { AliasAst, TableAst } from './query-ast';

/** The words that go on with a query, and so are no alias without AS. */
const CLAUSE_WORDS = new Set(
  `anti cluster cross distribute except from full group having inner intersect join lateral left limit minus natural
  offset on order pivot qualify right select semi sort tablesample union unpivot using where window`.split(/\s+/),
);

const QUERY_STARTS = ['select', 'with', 'values', 'from', 'table'];
const AFTER_A_QUERY = [')', 'union', 'except', 'intersect', 'minus', 'order', 'sort', 'limit', 'offset'];

/** The tokens of one statement. */
export class SqlTokens extends TokenStream {
  /** Every name that stands where a table does, those of CTEs too. */
  readonly tables: TableAst[] = [];
  readonly cteNames: string[] = [];
  private parts = 0;

  /** Bounds the depth of what is built from a chain of joins, unions or CTEs, which has no brackets. */
  countPart(): void {
    if (++this.parts > SQL_LIMITS.parts)
      throw overLimit('A statement', SQL_LIMITS.parts, 'tables, CTEs and SELECTs', this.peek());
  }

  expression(): Ast {
    const ast = parseBoolean(this);
    checkSize(ast);
    return ast;
  }

  bracketed<Result>(parse: () => Result): Result {
    this.expect('(');
    const result = this.nested(parse);
    this.expect(')');
    return result;
  }

  names(): string[] {
    return this.bracketed(() => this.list(() => this.expectName('a name')));
  }

  /** A name with dots. */
  path(what: string): string[] {
    const parts = [this.expectName(what)];
    while (this.accept('.')) parts.push(this.expectName(what));
    return parts;
  }

  /** A name after AS, or one that cannot be the next clause. */
  aliasName(): string | undefined {
    const isLast = [',', ')'].includes(this.keyword(1));
    const isBare = this.atName() && (isLast || !CLAUSE_WORDS.has(this.keyword()));
    return this.accept('as') || isBare ? this.expectName('a name') : undefined;
  }

  alias(): AliasAst | undefined {
    const name = this.aliasName();
    return name === undefined ? undefined : { name, columns: this.at('(') ? this.names() : undefined };
  }

  /** How far ahead the token after a bracket's partner is. */
  private pastBracket(start: number): number {
    let ahead = start + 1;
    for (let depth = 1; depth > 0 && this.peek(ahead).kind !== 'end'; ahead++)
      depth += Number(this.keyword(ahead) === '(') - Number(this.keyword(ahead) === ')');
    return ahead;
  }

  /** Tells `((SELECT 1) UNION …)` from `((SELECT 1) + 2)`. */
  atBracketedQuery(ahead = 0): boolean {
    let brackets = ahead;
    while (this.keyword(brackets) === '(') brackets++;
    if (brackets === ahead || brackets > LIMITS.nesting || !QUERY_STARTS.includes(this.keyword(brackets))) return false;
    for (let inner = ahead + 1; inner < brackets; inner++)
      if (!AFTER_A_QUERY.includes(this.keyword(this.pastBracket(inner)))) return false;
    return true;
  }

  /** Refuses to translate, if these words are next. */
  leaveToSpark(what: string, ...words: string[]): void {
    if (this.at(...words)) throw new Untranslatable(what, this.here());
  }

  here(): Span {
    const { start, end } = this.peek();
    return { start, end };
  }
}
