import {
  childrenOf,
  descendantsOf,
  foldConstant,
  FUNCTIONS,
  quoteName,
  resolveExpression,
  toSql,
  UnsupportedError,
} from '@gemline/expr';
import type { DataType, Expr, FunctionDefinition, Placement } from '@gemline/expr';
import { evaluate, formatCells, RowError, type Column, type Table } from '@gemline/runtime';
import { CAST_TYPES, LITERALS, SUITABLE } from './constants';
import type { Random } from './random';

/** What the preview makes of an expression. `unusable` is one that it does not compute, or whose values are huge. */
export type Outcome = 'values' | 'fails' | 'refused' | 'unusable';

export interface Term {
  readonly text: string;
  readonly type: DataType;
}

const READS_THE_CLOCK = ['current_date', 'current_timestamp', 'localtimestamp'];
const SCALARS = FUNCTIONS.filter(({ kind, name }) => kind === 'scalar' && !READS_THE_CLOCK.includes(name));

/** Their last digit depends on the machine. That is forgiven in a result, but not once a cast has made text of it. */
const INEXACT = /\b(sin|cos|tan|cot|cbrt|atan2)\(/;
const LONGEST_TERM = 160;
const LONGEST_CELL = 400;
const PREFIX_OPERATORS = ['~', 'not'];

function spellCall(name: string, args: readonly string[]): string {
  const [first, ...rest] = args.map((argument) => (/^[\w.]+$/.test(argument) ? argument : `(${argument})`));
  if (name === '[]') return `${first}[${args[1]}]`;
  if (name === 'in') return `${first} IN (${args.slice(1).join(', ')})`;
  if (name === 'between') return `${first} BETWEEN ${rest.join(' AND ')}`;
  if (name === 'extract') return `extract(${args[0].replaceAll("'", '')} FROM ${rest[0]})`;
  if (PREFIX_OPERATORS.includes(name)) return `${name} ${first}`;
  return /^(\W+|and|or|div)$/.test(name) ? `${first} ${name} ${rest[0]}` : `${name}(${args.join(', ')})`;
}

/**
 * Expressions over one table, built from the bottom up. Only those that compute on every row become arguments, so a
 * failure is always in the outermost call, where Spark's optimizer has the least room to avoid it.
 */
export class Terms {
  readonly columns: readonly Term[];
  private readonly built: Term[] = [];

  constructor(
    private readonly random: Random,
    readonly table: Table,
    private readonly timeZone: string,
  ) {
    this.columns = table.schema.map(({ name, type }) => ({ text: quoteName(name), type }));
  }

  resolve(text: string, placement: Placement = { kind: 'projection' }): Expr | undefined {
    const { table, timeZone } = this;
    return resolveExpression(text, {
      schema: table.schema,
      placement,
      timeZone,
      sparkVersion: '4',
      parameters: new Map(),
    }).expr;
  }

  /** A column, a literal or an earlier expression. */
  operand(): string {
    const { random, columns, built } = this;
    if (random.chance(0.25)) return random.pick(LITERALS);
    return random.pick(built.length > 0 && random.chance(0.4) ? built : columns).text;
  }

  call({ name, aliases = [], parameters }: FunctionDefinition): string {
    const { random } = this;
    const required = parameters.filter((parameter) => /^\w+$/.test(parameter)).length;
    const most = parameters.length + (parameters.at(-1)?.startsWith('...') ? 2 : 0);
    const args = random.repeat(required, most, (position) => {
      const parameter = parameters[Math.min(position, parameters.length - 1)].replace(/\W/g, '');
      const suitable = SUITABLE[`${name}.${parameter}`] ?? SUITABLE[parameter];
      return suitable && random.chance(0.85) ? random.pick(suitable) : this.operand();
    });
    return spellCall(random.pick([name, name, ...aliases]), args);
  }

  /** Makes expressions of one form, such as calls of one function, with other arguments each time. */
  form(): () => string {
    const { random } = this;
    const roll = random.fraction();
    if (roll < 0.12)
      return () => `${random.pick(['CAST', 'TRY_CAST'])}(${this.operand()} AS ${random.pick(CAST_TYPES)})`;
    if (roll < 0.14) return () => `CASE WHEN ${this.operand()} THEN ${this.operand()} ELSE ${this.operand()} END`;
    if (roll < 0.15) return () => `CASE ${this.operand()} WHEN ${this.operand()} THEN ${this.operand()} END`;
    if (roll < 0.16) return () => `(${this.operand()}).${random.pick(['a', 'B', 'col1'])}`;
    const definition = random.pick(roll < 0.36 ? SCALARS.filter(({ category }) => category === 'operator') : SCALARS);
    return () => this.call(definition);
  }

  /** Also keeps a sound expression as an operand for later ones. */
  attempt(text: string): Outcome {
    const expr = this.resolve(text);
    if (!expr) return 'refused';
    const outcome = this.compute(expr);
    if (outcome === 'values' && text.length <= LONGEST_TERM && !INEXACT.test(text)) {
      this.built.push({ text: this.random.chance(0.5) ? text : toSql(expr, this.timeZone), type: expr.type });
    }
    return outcome;
  }

  /** An expression that computes on every row, and whose type passes the test. */
  find(accepts: (type: DataType) => boolean): string | undefined {
    for (let tries = 0; tries < 300; tries++) {
      const text = this.form()();
      const type = this.resolve(text)?.type;
      if (type && accepts(type) && !INEXACT.test(text) && this.attempt(text) === 'values') return text;
    }
    return undefined;
  }

  private evaluate(expr: Expr): Column {
    return evaluate(expr, this.table, { environment: { timeZone: this.timeZone, now: 0n } });
  }

  /** As in `CAST(word AS boolean) AND false`, which fails on a local table, and is simplified to false over a file. */
  private dependsOnOptimizer(expr: Expr): boolean {
    const children = childrenOf(expr).filter(({ kind }) => kind !== 'lambda');
    const isDeciding = (child: Expr): boolean =>
      [null, true, false].some((value) => foldConstant(child, this.timeZone)?.value === value);
    if (!children.some(isDeciding)) return false;
    try {
      children.forEach((child) => this.evaluate(child));
      return false;
    } catch {
      return true;
    }
  }

  private compute(expr: Expr): Outcome {
    const { table, timeZone } = this;
    // Without a row, whether a constant's failure is reached depends on Spark's plan.
    const hasRows = table.rowCount > 0;
    if (!hasRows && descendantsOf(expr).some(({ kind }) => kind === 'literal')) return 'unusable';
    try {
      const format = formatCells(this.evaluate(expr), timeZone);
      if (this.dependsOnOptimizer(expr)) return 'unusable';
      const isShort = [...Array(table.rowCount).keys()].every((row) => (format(row)?.length ?? 0) <= LONGEST_CELL);
      return isShort && !/unix_timestamp\(\)/.test(toSql(expr, timeZone)) ? 'values' : 'unusable';
    } catch (error) {
      if (error instanceof RowError) return error.code === 'limit-exceeded' ? 'unusable' : 'fails';
      if (error instanceof UnsupportedError) return 'unusable';
      throw error;
    }
  }
}
