import { parseDataType, parseString, type Field } from '@gemline/expr/internal';
import type { SqlTokens } from './sql-tokens';

/** Where a statement puts its rows. */
interface WriteAst {
  readonly mode: 'error' | 'ignore' | 'append' | 'overwrite';
  /** It creates the table, so the table holds exactly these rows. */
  readonly creates: boolean;
  /** The columns of an INSERT go by position, unless it says BY NAME. */
  readonly isByName: boolean;
  readonly partitionBy?: readonly string[];
}

/** What a statement does, up to where its query starts. */
export type Heading =
  | { readonly kind: 'query' }
  | {
      readonly kind: 'view';
      readonly name: readonly string[];
      readonly columns?: readonly string[];
      readonly ifNotExists: boolean;
    }
  | {
      readonly kind: 'write';
      readonly name: readonly string[];
      readonly columns?: readonly string[];
      readonly write: WriteAst;
      readonly provider?: string;
    }
  /** These have no query. */
  | { readonly kind: 'declare'; readonly name: readonly string[]; readonly schema: readonly Field[] }
  | { readonly kind: 'drop'; readonly name: readonly string[] }
  | { readonly kind: 'other' };

function skipComment(tokens: SqlTokens): void {
  if (tokens.at('comment') && tokens.peek(1).kind === 'string' && tokens.accept('comment')) parseString(tokens);
}

function parseView(tokens: SqlTokens): Heading {
  const ifNotExists = tokens.accept('if', 'not', 'exists');
  const name = tokens.path("a view's name");
  const parseColumn = (): string => {
    const column = tokens.expectName('a name');
    skipComment(tokens);
    return column;
  };
  const columns = tokens.at('(') ? tokens.bracketed(() => tokens.list(parseColumn)) : undefined;
  skipComment(tokens);
  return tokens.accept('as') ? { kind: 'view', name, columns, ifNotExists } : { kind: 'other' };
}

function parseColumnDefinition(tokens: SqlTokens): Field {
  const field = { name: tokens.expectName('a column'), type: parseDataType(tokens) };
  for (let depth = 0; tokens.peek().kind !== 'end' && (depth > 0 || ![',', ')'].includes(tokens.keyword()));)
    depth += { '(': 1, ')': -1 }[tokens.next().text] ?? 0;
  return field;
}

function parseCreateTable(tokens: SqlTokens, replaces: boolean): Heading {
  const mode = tokens.accept('if', 'not', 'exists') ? 'ignore' : replaces ? 'overwrite' : 'error';
  const name = tokens.path("a table's name");
  if (tokens.at('(') && !tokens.atBracketedQuery()) {
    const parseColumns = (): Field[] => tokens.bracketed(() => tokens.list(() => parseColumnDefinition(tokens)));
    const schema = parseColumns();
    while (tokens.peek().kind !== 'end' && !tokens.at('partitioned', 'by')) tokens.next();
    // Partition columns come last, whatever their place in the list.
    return tokens.at('partitioned') ? { kind: 'other' } : { kind: 'declare', name, schema };
  }
  const provider = tokens.accept('using') ? tokens.path('a format').join('.') : undefined;
  const isPlain = tokens.at('partitioned', 'by', '(') && [',', ')'].includes(tokens.keyword(4));
  const partitionBy = isPlain && tokens.accept('partitioned', 'by') ? tokens.names() : undefined;
  skipComment(tokens);
  if (!tokens.accept('as') && !tokens.at('select')) return { kind: 'other' };
  return { kind: 'write', name, provider, write: { mode, creates: true, isByName: true, partitionBy } };
}

function parseInsert(tokens: SqlTokens): Heading {
  const mode = tokens.expectOneOf(['into', 'overwrite']) === 'into' ? 'append' : 'overwrite';
  if (tokens.at('directory') || tokens.at('local', 'directory')) return { kind: 'other' };
  tokens.accept('table');
  const name = tokens.path("a table's name");
  if (tokens.at('partition') || tokens.at('replace') || tokens.at('with', '(')) return { kind: 'other' };
  const isByName = tokens.accept('by', 'name');
  const columns = tokens.at('(') && !tokens.atBracketedQuery() ? tokens.names() : undefined;
  return { kind: 'write', name, columns, write: { mode, creates: false, isByName: isByName || !!columns } };
}

const OTHER_STATEMENTS = `add alter analyze begin cache call clear comment create declare delete desc describe drop
  execute explain grant list load merge msck optimize refresh repair replace reset revoke set show truncate uncache update
  use vacuum`.split(/\s+/);

export function parseHeading(tokens: SqlTokens): Heading {
  if (tokens.accept('insert')) return parseInsert(tokens);
  if (tokens.accept('drop', 'view')) {
    tokens.accept('if', 'exists');
    return { kind: 'drop', name: tokens.path("a view's name") };
  }
  if (tokens.accept('cache', 'table') || tokens.accept('cache', 'lazy', 'table')) return parseView(tokens);
  if (!tokens.accept('create'))
    return OTHER_STATEMENTS.includes(tokens.keyword()) ? { kind: 'other' } : { kind: 'query' };
  const replaces = tokens.accept('or', 'replace');
  const isGlobal = tokens.accept('global');
  tokens.acceptOneOf(['temp', 'temporary']);
  if (!tokens.accept('view')) return tokens.accept('table') ? parseCreateTable(tokens, replaces) : { kind: 'other' };
  const view = parseView(tokens);
  return isGlobal && view.kind === 'view' ? { ...view, name: ['global_temp', ...view.name] } : view;
}
