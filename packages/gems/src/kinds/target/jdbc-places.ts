const TOKEN =
  /--.*|\/\*[^]*?(?:\*\/|$)|'[^']*'?|"(?:[^"]|"")*"?|`(?:[^`]|``)*`?|\[[^\]]*\]?|\$\{[^}]*\}?|[\p{L}\p{N}_$#]+|\S/gu;
const NAME = /^["`[\p{L}\p{N}_$#]/u;
const ENDS_TABLE_LIST = /^(?:where|group|order|having|window|limit|union|intersect|except|select)$/;
const DEFAULT_PORTS = new Map([
  ['postgresql', '5432'],
  ['mysql', '3306'],
  ['sqlserver', '1433'],
]);

function tokensOf(sql: string): string[] {
  return (sql.match(TOKEN) ?? []).filter((token) => !/^(?:--|\/\*)/.test(token));
}

/** The parts of the dotted name that starts at a token, quotes and all. */
function nameAt(tokens: readonly string[], start: number): string[] {
  const parts = [''];
  for (let index = start; NAME.test(tokens[index] ?? ''); index++) {
    parts[parts.length - 1] += tokens[index];
    const [token, next = ''] = tokens.slice(index, index + 2);
    if (next === '.') {
      parts.push('');
      index++;
    } else if (!token.startsWith('${') && !next.startsWith('${')) break;
  }
  return parts;
}

export function nameParts(name: string): string[] {
  return nameAt(tokensOf(name), 0);
}

export function unquoted(part: string): string {
  return /^["`[]/.test(part) ? part.slice(1, -1).replaceAll(part[0].repeat(2), part[0]) : part;
}

/** The tables that a `FROM` clause reads, in its subqueries too. A name that `WITH` defines is not a table. */
function tablesIn(fromClause: string): string[][] {
  const tokens = tokensOf(fromClause);
  const words = tokens.map((token) => token.toLowerCase());
  const defined = new Set(words.filter((_, index) => words[index + 1] === 'as' && words[index + 2] === '('));
  const tables: string[][] = [];
  const levels = [{ isQuery: true, listsTables: true }];
  let expectsTable = true;
  words.forEach((word, index) => {
    const level = levels[levels.length - 1];
    if (word === '(') levels.push({ isQuery: expectsTable, listsTables: expectsTable });
    else if (word === ')') levels.length = Math.max(1, levels.length - 1);
    else if (ENDS_TABLE_LIST.test(word) || word === 'with') {
      levels[levels.length - 1] = { isQuery: true, listsTables: false };
      expectsTable = false;
    } else if (level.isQuery && /^(?:from|join|table)$/.test(word) && words[index - 1] !== 'distinct') {
      level.listsTables = expectsTable = true;
    } else if (word === ',') expectsTable = level.listsTables;
    else if (expectsTable && word !== 'only' && word !== 'lateral') {
      if (!defined.has(word)) tables.push(nameAt(tokens, index));
      expectsTable = false;
    }
  });
  return tables;
}

/** Which kind of database a URL is for. Undefined when only the job knows. */
export function vendorOf(url: string): string | undefined {
  return /^jdbc:(\w+):/i.exec(url)?.[1].toLowerCase().replace('mariadb', 'mysql');
}

/** One spelling for each table that `dbtable` names or reads, with its server, database and schema. */
export function jdbcTables(url: string, dbtable: string): string[] {
  const vendor = vendorOf(url) ?? '';
  const [, host, port = DEFAULT_PORTS.get(vendor), path = ''] =
    /^jdbc:\w+:\/\/(\[[^\]]*\]|[^:/?;]*)(?::(\d+))?(?:\/([^?;]*))?(?:[?;]|$)/i.exec(url) ?? [];
  const property = (name: string): string | undefined => new RegExp(`[?&;]${name}=([^&;,]*)`, 'i').exec(url)?.[1];
  const machine = host?.toLowerCase().replace(/^(?:127\.0\.0\.1|\[::1\]|)$/, 'localhost');
  const server = machine === undefined ? url : `${vendor}://${machine}:${port}`;
  const database = property('database(?:Name)?') ?? path;
  const defaults =
    vendor === 'mysql'
      ? [database]
      : [database, property('currentSchema') ?? (vendor === 'sqlserver' ? 'dbo' : 'public')];
  const fold = (part: string): string => {
    if (vendor === 'mysql') return unquoted(part);
    const keepsCase = vendor === 'postgresql' && part.startsWith('"');
    return keepsCase ? unquoted(part) : unquoted(part).toLowerCase();
  };
  return tablesIn(dbtable).map((parts) => {
    const omitted = defaults.slice(0, Math.max(0, defaults.length + 1 - parts.length));
    return JSON.stringify([server, ...omitted, ...parts.map(fold)]);
  });
}
