import type { Random } from '../generate/random';

export const TABLES = ['t1', 't2', 't3'];

/** Few values, so that keys repeat and match, and with nulls in every column. */
export function tableRows(random: Random): (number | string | null)[][] {
  const number = (): number | null => random.pick([null, 0, 1, 1, 2, 2, 3]);
  return random.repeat(0, 7, () => [number(), number(), random.pick([null, 'x', 'x', 'y'])]);
}

/** Writes queries whose rows do not depend on any order. Each relation has the numbers `a` and `b` and the text `s`. */
export class QueryWriter {
  private aliases = 0;

  constructor(private readonly random: Random) {}

  query(depth = 2): string {
    const { random } = this;
    const shape = random.fraction();
    if (depth > 0 && shape < 0.12) {
      const operation = random.pick(['UNION', 'UNION ALL', 'INTERSECT', 'INTERSECT ALL', 'EXCEPT', 'EXCEPT ALL']);
      return `(${this.query(depth - 1)}) ${operation} (${this.query(depth - 1)})`;
    }
    if (depth > 0 && shape < 0.2)
      return `WITH ${random.pick(TABLES)} AS (${this.query(depth - 1)}) ${this.select(depth - 1)}`;
    const order = `ORDER BY 1 DESC, b NULLS LAST, s LIMIT ${random.between(0, 4)} OFFSET ${random.between(0, 2)}`;
    return `${this.select(depth)}${random.chance(0.12) ? ` ${order}` : ''}`;
  }

  private table(depth: number): [sql: string, alias: string] {
    const alias = `r${++this.aliases}`;
    const source = depth > 0 && this.random.chance(0.2) ? `(${this.query(depth - 1)})` : this.random.pick(TABLES);
    return [`${source} ${alias}`, alias];
  }

  private from(depth: number): { sql: string; aliases: string[] } {
    const { random } = this;
    const [first, alias] = this.table(depth);
    const aliases = [alias];
    let sql = first;
    for (let joins = random.pick([0, 0, 1, 1, 2]); joins > 0; joins--) {
      const [right, name] = this.table(depth);
      const type = random.pick(['INNER', 'INNER', 'LEFT', 'RIGHT', 'FULL', 'LEFT SEMI', 'LEFT ANTI', 'CROSS']);
      const key = `${this.column(aliases)} ${random.pick(['=', '=', '=', '<=>', '<'])} ${this.column([name])}`;
      const more = random.chance(0.4) ? ` AND ${this.condition([...aliases, name], 0)}` : '';
      sql += ` ${type} JOIN ${right}${type === 'CROSS' ? '' : ` ON ${key}${more}`}`;
      if (!/SEMI|ANTI/.test(type)) aliases.push(name);
    }
    return { sql, aliases };
  }

  private column(aliases: readonly string[]): string {
    return `${this.random.pick(aliases)}.${this.random.pick(['a', 'a', 'b'])}`;
  }

  /** The FROM and WHERE of a subquery, and a column of it. */
  private inner(outer: readonly string[], depth: number): [clauses: string, column: string] {
    const { random } = this;
    const [table, alias] = this.table(0);
    const ties = random.repeat(
      0,
      2,
      () => `${this.column([alias])} ${random.pick(['=', '=', '=', '>', '<=>'])} ${this.column(outer)}`,
    );
    const terms = [...ties, ...(random.chance(0.4) ? [this.condition([alias], depth)] : [])];
    return [`FROM ${table}${terms.length > 0 ? ` WHERE ${terms.join(' AND ')}` : ''}`, this.column([alias])];
  }

  private value(aliases: readonly string[], depth: number): string {
    const { random } = this;
    const kind = random.fraction();
    if (kind < 0.55) return this.column(aliases);
    if (kind < 0.7 || depth === 0) return `coalesce(${this.column(aliases)}, 1) + ${this.column(aliases)}`;
    if (kind < 0.82) return `CAST(${this.condition(aliases, depth)} AS INT)`;
    const [clauses, column] = this.inner(aliases, depth - 1);
    return `(SELECT ${random.pick(['count(*)', `count(${column}) + 1`, `max(${column})`, `coalesce(sum(${column}), -1)`])} ${clauses})`;
  }

  private condition(aliases: readonly string[], depth: number): string {
    const { random } = this;
    const kind = random.fraction();
    const not = random.pick(['', 'NOT ']);
    if (kind < 0.15)
      return `${not}(${this.condition(aliases, depth)} ${random.pick(['AND', 'OR'])} ${this.condition(aliases, 0)})`;
    if (kind < 0.3) return `${this.column(aliases)} IS ${not}NULL`;
    if (kind < 0.55 || depth === 0)
      return `${this.column(aliases)} ${random.pick(['=', '<', '>=', '!='])} ${random.chance(0.5) ? random.between(0, 2) : this.value(aliases, depth)}`;
    const [clauses, column] = this.inner(aliases, depth - 1);
    const rest = random.pick(['', '', '', ` GROUP BY ${column}`, ` GROUP BY ${column} HAVING count(*) > 1`]);
    const subquery = `(SELECT ${column} ${clauses}${rest})`;
    return kind < 0.75 ? `${not}EXISTS ${subquery}` : `${this.column(aliases)} ${not}IN ${subquery}`;
  }

  private select(depth: number): string {
    const { random } = this;
    const { sql, aliases } = this.from(depth);
    const from = `FROM ${sql}${random.chance(0.6) ? ` WHERE ${this.condition(aliases, depth)}` : ''}`;
    const [key, text, other] = [this.column(aliases), `${random.pick(aliases)}.s`, this.column(aliases)];
    const shape = random.fraction();
    if (shape < 0.3) {
      const sets = [`ROLLUP (${key}, ${text})`, `CUBE (${key}, ${text})`, `GROUPING SETS ((${key}), (${text}), ())`];
      const groupBy = random.pick([`${key}, ${text}`, '1, 3', 'ALL', ...sets]);
      const totals = sets.includes(groupBy) ? [`grouping(${text}) + count(*)`, 'grouping_id()'] : [];
      const result = random.pick(['count(*)', `sum(${other})`, `count(DISTINCT ${other}) * 2`, ...totals]);
      const having = random.pick(['', '', ' HAVING count(*) > 1', ` HAVING min(${other}) < 2`]);
      return `SELECT ${key} AS a, ${result} AS b, ${text} AS s ${from} GROUP BY ${groupBy}${having}`;
    }
    if (shape < 0.45) {
      const call = `${random.pick(['rank()', `sum(${other})`, 'count(*)'])} OVER (PARTITION BY ${text} ORDER BY ${key})`;
      return `SELECT ${key} AS a, ${call} AS b, ${text} AS s ${from}${random.chance(0.4) ? ` QUALIFY ${call} <= 2` : ''}`;
    }
    const values = `${this.value(aliases, depth)} AS a, ${this.value(aliases, depth)} AS b`;
    return `SELECT ${random.chance(0.2) ? 'DISTINCT ' : ''}${values}, ${text} AS s ${from}`;
  }
}
