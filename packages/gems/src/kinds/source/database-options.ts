import type { DiagnosticCode, Schema } from '@gemline/expr/internal';
import type { ConfigPath } from '../../model';
import type { RuntimeText } from '../../plan';
import type { Lowering } from '../rules';

type Options = Readonly<Record<string, RuntimeText>>;

/** Spark ignores the case of an option's name, but the drivers and the job's helpers do not. */
const SPELLINGS = [
  ...['url', 'dbtable', 'query', 'driver', 'user', 'password', 'fetchsize', 'truncate', 'cascadeTruncate'],
  ...['createTableOptions', 'pushDownPredicate', 'sessionInitStatement', 'sessionVariables', 'stringtype'],
  ...['tinyInt1isBit', 'yearIsDateType'],
];
const SWITCHES = ['truncate', 'cascadeTruncate'];

/** The databases whose times the job reads and writes as text. */
const ZONE_SAFE = ['postgresql', 'mariadb', 'mysql'];
/** For any other, Spark ignores `truncate` and drops the table. */
const TRUNCATING = [...ZONE_SAFE, 'sqlserver', 'oracle', 'db2', 'derby', 'teradata'];

function spelled(name: string): string {
  return SPELLINGS.find((known) => known.toLowerCase() === name.toLowerCase()) ?? name;
}

/** Gives known options one spelling. A blank table, query or driver is a field that was left empty. */
export function normalizeOptions(given: Options): Options {
  const entries = Object.entries(given).map(([name, value]): [string, RuntimeText] => {
    const isSwitch = SWITCHES.includes(spelled(name));
    return [spelled(name), value.map((piece) => (isSwitch && typeof piece === 'string' ? piece.toLowerCase() : piece))];
  });
  const isLeftEmpty = ([name, value]: [string, RuntimeText]): boolean =>
    ['url', 'dbtable', 'query', 'driver'].includes(name) &&
    value.every((piece) => typeof piece === 'string' && piece.trim() === '');
  return Object.fromEntries(entries.filter((entry) => !isLeftEmpty(entry)));
}

/** The word after `jdbc:`. Undefined when only the job knows it. */
export function vendorNamed([start]: RuntimeText = []): string | undefined {
  return typeof start === 'string' ? /^jdbc:(\w+):/.exec(start)?.[1] : undefined;
}

function holdsTimestamp({ gem, inputs }: Lowering): boolean {
  if (gem.type === 'Source') return (gem.config.schema ?? []).some(({ type }) => /^timestamp/i.test(type ?? ''));
  const schema: Schema = inputs[0].schema;
  return schema.some(({ type }) => type.kind.startsWith('timestamp'));
}

/** Checks a database's normalized options. `given` has them as the user spelled them, which is where findings go. */
export function checkDatabaseOptions(lowering: Lowering, options: Options, given: Options): void {
  const { gem } = lowering;
  const at = (name: string): ConfigPath => ['options', Object.keys(given).find((key) => spelled(key) === name) ?? name];
  const warn = (code: DiagnosticCode<'warning'>, message: string, path: ConfigPath): void =>
    lowering.report({ severity: 'warning', code, message, path });

  if (options.query && gem.type === 'Target') {
    const message = 'A Target writes to a table, not to a query. Remove the option query, and name the table.';
    lowering.fail('invalid-option', message, at('query'));
  } else if (options.query && options.dbtable) {
    const message = 'Spark reads either a table (dbtable) or a query, not both. Remove one of them.';
    lowering.fail('invalid-option', message, at('query'));
  }

  const vendor = vendorNamed(options.url);
  if (vendor && !ZONE_SAFE.includes(vendor) && holdsTimestamp(lowering)) {
    const message = `The driver for ${vendor} converts timestamps in the time zone of the machine. Start Spark's driver and executors with -Duser.timezone=${lowering.semantics.timeZone}.`;
    warn('machine-time-zone', message, at('url'));
  }

  if (gem.type !== 'Target' || gem.config.mode !== 'overwrite') return;
  const loss = 'so overwriting drops the table and creates it anew: its keys, indexes and grants are lost.';
  if (options.truncate?.[0] === 'false') {
    warn('drops-table', `truncate is false, ${loss} Remove the option to replace only the rows.`, at('truncate'));
  } else if (vendor && !TRUNCATING.includes(vendor)) {
    warn('drops-table', `Spark may not truncate a table of ${vendor}, ${loss}`, ['mode']);
  } else if (options.cascadeTruncate?.[0] === 'true') {
    const message = 'cascadeTruncate also deletes the rows of every table that has a foreign key to this one.';
    warn('cascades', message, at('cascadeTruncate'));
  }
}
