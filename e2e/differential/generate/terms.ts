import { FUNCTIONS, quoteName, resolveExpression, toSql } from '@gemline/expr';
import type { DataType, Expr, FunctionDefinition } from '@gemline/expr';
import type { Table } from '@gemline/runtime';
import { CAST_TYPES, LITERALS, SUITABLE } from './constants';
import { outcomeOf, type Outcome } from './outcome';
import type { Random } from './random';

export interface Term {
  readonly text: string;
  readonly type: DataType;
}

const READS_THE_CLOCK = ['current_date', 'current_timestamp', 'localtimestamp'];
const SCALARS = FUNCTIONS.filter(({ kind, name }) => kind === 'scalar' && !READS_THE_CLOCK.includes(name));

/** Their last digit depends on the machine. That is forgiven in a result, but not once a cast has made text of it. */
const INEXACT = /\b(sin|cos|tan|cot|cbrt|atan2)\(/;
const LONGEST_TERM = 160;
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

  resolve(text: string): Expr | undefined {
    const { table, timeZone } = this;
    return resolveExpression(text, {
      schema: table.schema,
      placement: { kind: 'projection' },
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
    const outcome = outcomeOf(expr, this.table, this.timeZone);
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
}
