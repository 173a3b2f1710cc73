import {
  checkSize,
  parseArgument,
  parseOrderKey,
  parseWindow,
  sameName,
  type Ast,
  type OrderKeyAst,
  type OverAst,
  type Span,
  type Token,
} from '@gemline/expr/internal';
import { parseGroupBy } from './parse-grouping';
import { parseFrom, parseTable, parseValues } from './parse-relation';
import { invalidQuery, Untranslatable } from './problems';
import type {
  BodyAst,
  CteAst,
  NamedOverAst,
  QueryAst,
  RelationAst,
  SelectAst,
  SelectItem,
  StarAst,
  SubqueryAst,
} from './query-ast';
import { SqlTokens } from './sql-tokens';

export function parseSelectItem(tokens: SqlTokens): SelectItem {
  if (tokens.at('from')) throw tokens.unexpected('a column');
  const value = tokens.at('*') ? parseArgument(tokens) : tokens.expression();
  if (value.kind === 'star') return { value };
  tokens.leaveToSpark('A path into a variant', ':');
  if (tokens.at('as', '(') && tokens.accept('as')) return { value, names: tokens.names() };
  const name = tokens.aliasName();
  return { value, names: name === undefined ? undefined : [name] };
}

function parseWindows(tokens: SqlTokens, windows: Map<string, OverAst>): void {
  if (!tokens.accept('window')) return;
  tokens.list(() => {
    const span = tokens.here();
    const name = tokens.expectName("a window's name");
    if (windows.has(name)) throw invalidQuery(`The window ${name} is defined twice.`, span);
    tokens.expect('as');
    windows.set(name, tokens.grammar?.namedWindow() ?? parseWindow(tokens, span));
  });
}

/** `from` is given where FROM came first. */
function parseSelect(tokens: SqlTokens, given?: RelationAst): SelectAst {
  const span = tokens.next();
  const isQuantified = ![',', 'from'].includes(tokens.keyword(1));
  const isDistinct = isQuantified && tokens.acceptOneOf(['distinct', 'all']) === 'distinct';
  const items = tokens.list(() => parseSelectItem(tokens));
  tokens.leaveToSpark('A TRANSFORM by a program', 'using');
  const from = given ?? (tokens.accept('from') ? parseFrom(tokens) : undefined);
  if (!from) tokens.leaveToSpark('LATERAL VIEW without FROM', 'lateral', 'view');
  const condition = (word: string): Ast | undefined => (tokens.accept(word) ? tokens.expression() : undefined);
  const where = condition('where');
  const groupBy = tokens.accept('group', 'by') ? parseGroupBy(tokens) : undefined;
  const having = condition('having');
  const windows = new Map<string, OverAst>();
  parseWindows(tokens, windows);
  return {
    kind: 'select',
    isDistinct,
    items,
    from,
    where,
    groupBy,
    having,
    windows,
    qualify: condition('qualify'),
    span,
  };
}

function selectAll(from: RelationAst): SelectAst {
  const { span } = from;
  return {
    kind: 'select',
    isDistinct: false,
    items: [{ value: { kind: 'star', span } }],
    from,
    windows: new Map(),
    span,
  };
}

function parsePrimary(tokens: SqlTokens): BodyAst {
  tokens.countPart();
  if (tokens.at('(')) return tokens.bracketed(() => parseQuery(tokens));
  if (tokens.at('select')) return parseSelect(tokens);
  if (tokens.at('values')) return selectAll(parseValues(tokens));
  if (tokens.accept('table')) return selectAll(parseTable(tokens));
  if (!tokens.accept('from')) throw tokens.unexpected('SELECT');
  const from = parseFrom(tokens);
  return tokens.at('select') ? parseSelect(tokens, from) : selectAll(from);
}

function parseChain(
  tokens: SqlTokens,
  words: readonly ('union' | 'intersect' | 'except' | 'minus')[],
  parseOperand: () => BodyAst,
): BodyAst {
  let left = parseOperand();
  for (;;) {
    const span = tokens.here();
    const word = tokens.acceptOneOf(words);
    if (!word) return left;
    const isDistinct = tokens.acceptOneOf(['all', 'distinct']) !== 'all';
    left = {
      kind: 'setOperation',
      operation: word === 'minus' ? 'except' : word,
      isDistinct,
      left,
      right: parseOperand(),
      span,
    };
  }
}

function parseCtes(tokens: SqlTokens): CteAst[] {
  if (!tokens.accept('with')) return [];
  if (tokens.at('recursive') && tokens.keyword(1) !== 'as') throw new Untranslatable('A recursive CTE', tokens.here());
  const ctes = tokens.list((): CteAst => {
    const span = tokens.here();
    const name = tokens.expectName("a CTE's name");
    tokens.cteNames.push(name);
    const columns = tokens.at('(') && !tokens.atBracketedQuery() ? tokens.names() : undefined;
    tokens.accept('as');
    return { name, columns, query: tokens.bracketed(() => parseQuery(tokens)), span };
  });
  const repeated = ctes.find(({ name }, index) => ctes.findIndex((other) => sameName(other.name, name)) < index);
  if (repeated) throw invalidQuery(`Two CTEs are called ${repeated.name}.`, repeated.span);
  return ctes;
}

function parseKeys(tokens: SqlTokens, word: string): OrderKeyAst[] {
  const keys = tokens.accept(word, 'by') ? tokens.list(parseOrderKey) : [];
  for (const { value } of keys) checkSize(value);
  return keys;
}

/** SORT BY and CLUSTER BY order each partition, which an order of all rows does too. */
export function parseQuery(tokens: SqlTokens): QueryAst {
  const ctes = parseCtes(tokens);
  const parsed = parseChain(tokens, ['union', 'except', 'minus'], () =>
    parseChain(tokens, ['intersect'], () => parsePrimary(tokens)),
  );
  const [order, cluster, distribute, sort] = ['order', 'cluster', 'distribute', 'sort'].map((word) =>
    parseKeys(tokens, word),
  );
  let body = parsed;
  if (parsed.kind === 'select') {
    const windows = new Map(parsed.windows);
    parseWindows(tokens, windows);
    body = { ...parsed, windows };
  }
  const limit = tokens.accept('limit') && !tokens.accept('all') ? tokens.expression() : undefined;
  const offset = tokens.accept('offset') ? tokens.expression() : undefined;
  const distributeBy = [...cluster, ...distribute].map(({ value }) => value);
  return { kind: 'query', ctes, body, distributeBy, orderBy: [...order, ...cluster, ...sort], limit, offset };
}

/** The tokens of a statement, whose expressions may hold queries. The last token is of kind `end`. */
export function statementTokens(list: Token[]): SqlTokens {
  const tokens = new SqlTokens(list);
  const subquery = (form: SubqueryAst['form'], args: readonly Ast[], first: Span): SubqueryAst => {
    const from = list.indexOf(tokens.peek());
    const query = tokens.bracketed(() => parseQuery(tokens));
    const words = list.slice(from, list.indexOf(tokens.peek(), from));
    const spelling = words.map(({ kind, text }) => (kind === 'word' ? text.toLowerCase() : text)).join(' ');
    return {
      kind: 'call',
      name: '(subquery)',
      form,
      args,
      query,
      spelling: `${form} ${spelling}`,
      span: tokens.spanFrom(first),
    };
  };
  tokens.grammar = {
    primary: () => {
      const first = tokens.here();
      if (tokens.atBracketedQuery()) return subquery('scalar', [], first);
      return tokens.at('exists') && tokens.atBracketedQuery(1) && tokens.accept('exists')
        ? subquery('exists', [], first)
        : undefined;
    },
    inQuery: (value) => (tokens.atBracketedQuery() ? subquery('in', [value], value.span) : undefined),
    namedWindow: (): NamedOverAst | undefined => {
      const span = tokens.here();
      const parseName = (): string => tokens.expectName("a window's name");
      const isBracketed = tokens.at('(') && tokens.atName(1) && tokens.keyword(2) === ')';
      if (!isBracketed && tokens.at('(')) return undefined;
      return {
        windowName: isBracketed ? tokens.bracketed(parseName) : parseName(),
        partitionBy: [],
        orderBy: [],
        span,
      };
    },
    afterStar: (star) => {
      if (!tokens.at('except', '(') || tokens.atBracketedQuery(1)) return undefined;
      tokens.next();
      return { ...star, except: tokens.bracketed(() => tokens.list(() => tokens.expression())) } as StarAst;
    },
  };
  return tokens;
}
