import { checkSize, parseArgument, type Ast, type CallAst } from '@gemline/expr/internal';
import { parseQuery, parseSelectItem } from './parse-query';
import { invalidQuery, Untranslatable } from './problems';
import type { JoinType, RelationAst, TableAst } from './query-ast';
import type { SqlTokens } from './sql-tokens';

function withAlias(tokens: SqlTokens, input: RelationAst): RelationAst {
  const alias = tokens.alias();
  return alias ? { kind: 'aliased', input, alias, span: tokens.spanFrom(input.span) } : input;
}

function withSample(tokens: SqlTokens, input: RelationAst): RelationAst {
  if (!tokens.accept('tablesample')) return input;
  tokens.leaveToSpark('A sample by bucket', '(', 'bucket');
  const sample = tokens.bracketed(() => ({
    size: tokens.expression(),
    unit: tokens.expectOneOf(['rows', 'percent'] as const),
  }));
  const seed = tokens.accept('repeatable') ? tokens.bracketed(() => tokens.expression()) : undefined;
  return { kind: 'sample', input, ...sample, seed, span: tokens.spanFrom(input.span) };
}

function parseFunction(tokens: SqlTokens): CallAst {
  const first = tokens.here();
  const name = tokens.expectName('a function').toLowerCase();
  tokens.leaveToSpark('A table as an argument', '(', 'table');
  const args = tokens.bracketed(() => (tokens.at(')') ? [] : tokens.list(parseArgument)));
  args.forEach(checkSize);
  return { kind: 'call', name, args, span: tokens.spanFrom(first) };
}

export function parseValues(tokens: SqlTokens): RelationAst {
  const first = tokens.next();
  return withAlias(tokens, {
    kind: 'values',
    rows: tokens.list(() => tokens.expression()),
    span: tokens.spanFrom(first),
  });
}

export function parseTable(tokens: SqlTokens): RelationAst {
  const first = tokens.here();
  const name: TableAst = { kind: 'table', parts: tokens.path('a table'), span: tokens.spanFrom(first) };
  for (const word of ['version', 'timestamp', 'system_version', 'system_time'])
    tokens.leaveToSpark('An earlier version of a table', word, 'as', 'of');
  tokens.leaveToSpark('An earlier version of a table', 'for');
  tokens.leaveToSpark("A table's options", 'with', '(');
  const relation = withAlias(tokens, withSample(tokens, name));
  tokens.tables.push({ ...name, hasAlias: relation.kind === 'aliased' });
  return relation;
}

function parsePrimary(tokens: SqlTokens): RelationAst {
  tokens.countPart();
  const first = tokens.here();
  if (tokens.accept('lateral')) return { kind: 'lateral', input: parsePrimary(tokens), span: tokens.spanFrom(first) };
  if (tokens.at('values')) return parseValues(tokens);
  if (tokens.at('(')) {
    const input: RelationAst = tokens.atBracketedQuery()
      ? { kind: 'query', query: tokens.bracketed(() => parseQuery(tokens)), span: tokens.spanFrom(first) }
      : tokens.bracketed(() => parseFrom(tokens));
    return withAlias(tokens, withSample(tokens, input));
  }
  if (tokens.keyword(1) !== '(') return parseTable(tokens);
  return withAlias(tokens, { kind: 'function', call: parseFunction(tokens), span: tokens.spanFrom(first) });
}

/** Undefined, with nothing taken, where no join is next. */
function parseJoinType(tokens: SqlTokens): JoinType | undefined {
  if (tokens.accept('join')) return 'inner';
  const side = tokens.acceptOneOf(['inner', 'cross', 'left', 'right', 'full']);
  const filtering = !side || side === 'left' ? tokens.acceptOneOf(['semi', 'anti'] as const) : undefined;
  if (!side && !filtering) return undefined;
  const isInner = side === 'inner' || side === 'cross';
  if (!filtering && !isInner) tokens.accept('outer');
  tokens.expect('join');
  return filtering ?? (isInner ? 'inner' : side);
}

function parseJoin(tokens: SqlTokens, left: RelationAst): RelationAst | undefined {
  const first = tokens.here();
  const isNatural = tokens.accept('natural');
  const type = parseJoinType(tokens);
  if (!type && isNatural) throw tokens.unexpected('JOIN');
  if (!type) return undefined;
  const join = {
    kind: 'join',
    type,
    left,
    right: parsePrimary(tokens),
    isNatural,
    span: tokens.spanFrom(first),
  } as const;
  if (isNatural) return join;
  if (tokens.accept('on')) return { ...join, on: tokens.expression() };
  return tokens.accept('using') ? { ...join, using: tokens.names() } : join;
}

function parseColumns(tokens: SqlTokens): Ast[] {
  const parseColumn = (): Ast => {
    const span = tokens.here();
    const [first, ...rest] = tokens.path('a column');
    return rest.reduce<Ast>((operand, name) => ({ kind: 'member', operand, name, nameSpan: span, span }), {
      kind: 'name',
      name: first,
      nameSpan: span,
      span,
    });
  };
  return tokens.at('(') ? tokens.bracketed(() => tokens.list(parseColumn)) : [parseColumn()];
}

function parsePivot(tokens: SqlTokens, input: RelationAst): RelationAst {
  const span = tokens.next();
  return tokens.bracketed(() => {
    const aggregates = tokens.list(() => {
      const value = tokens.expression();
      const name = tokens.at('for') ? undefined : tokens.aliasName();
      return { value, names: name === undefined ? undefined : [name] };
    });
    tokens.expect('for');
    const columns = parseColumns(tokens);
    tokens.expect('in');
    const values = tokens.bracketed(() => tokens.list(() => parseSelectItem(tokens)));
    return { kind: 'pivot', input, aggregates, columns, values, span };
  });
}

function parseUnpivot(tokens: SqlTokens, input: RelationAst): RelationAst {
  const span = tokens.next();
  const keepsNulls = tokens.accept('include', 'nulls');
  if (!keepsNulls) tokens.accept('exclude', 'nulls');
  return tokens.bracketed(() => {
    const valueColumns = tokens.at('(') ? tokens.names() : [tokens.expectName('a name')];
    tokens.expect('for');
    const nameColumn = tokens.expectName('a name');
    tokens.expect('in');
    const groups = tokens.bracketed(() =>
      tokens.list(() => ({ columns: parseColumns(tokens), label: tokens.aliasName() })),
    );
    if (groups.some(({ columns }) => columns.length !== valueColumns.length))
      throw invalidQuery('Each group of an UNPIVOT needs as many columns as there are value columns.', span);
    return { kind: 'unpivot', input, keepsNulls, valueColumns, nameColumn, groups, span };
  });
}

function parseLateralView(tokens: SqlTokens, input: RelationAst): RelationAst {
  const isOuter = tokens.accept('outer');
  const call = parseFunction(tokens);
  const name = tokens.at('as') ? undefined : tokens.expectName('a name for the view');
  const columns = tokens.aliasName();
  const others: string[] = [];
  while (columns !== undefined && tokens.accept(',')) others.push(tokens.expectName('a name'));
  const alias = { name, columns: columns === undefined ? undefined : [columns, ...others] };
  return { kind: 'lateralView', input, call, isOuter, alias, span: call.span };
}

function parseExtension(tokens: SqlTokens, left: RelationAst): RelationAst | undefined {
  const span = tokens.here();
  if (tokens.accept(',')) return { kind: 'join', type: 'inner', left, right: parsePrimary(tokens), span };
  if (!tokens.at('pivot') && !tokens.at('unpivot') && !tokens.at('lateral', 'view')) return parseJoin(tokens, left);
  tokens.countPart();
  if (tokens.accept('lateral', 'view')) return parseLateralView(tokens, left);
  return withAlias(tokens, tokens.at('pivot') ? parsePivot(tokens, left) : parseUnpivot(tokens, left));
}

/** A comma binds as tightly as JOIN does, as in Spark. */
export function parseFrom(tokens: SqlTokens): RelationAst {
  if (tokens.at('stream') && tokens.keyword(1) === '(') throw new Untranslatable('A stream', tokens.here());
  let relation = parsePrimary(tokens);
  for (let next; (next = parseExtension(tokens, relation));) relation = next;
  return relation;
}
