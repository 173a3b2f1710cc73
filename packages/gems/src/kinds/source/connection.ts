import { isBlank, type ConfigPath } from '../../model';
import type { Location, RuntimeText } from '../../plan';
import type { OptionsConfig } from '../formats/source-config';
import type { Lowering } from '../rules';
import { checkDatabaseOptions, normalizeOptions, vendorNamed } from './database-options';
import { resolveRuntimeText } from './runtime-text';
import { holdsSecret, SECRET_ADVICE } from './secrets';

function resolveSetting(lowering: Lowering, name: string, value: string, path: ConfigPath): RuntimeText {
  if (holdsSecret(name, value)) lowering.fail('secret-in-config', SECRET_ADVICE, path);
  return resolveRuntimeText(lowering, value, path);
}

/** Spark often fails to find a driver that came with `--jars` unless it is named. */
const DRIVERS = new Map([
  ['postgresql', 'org.postgresql.Driver'],
  ['sqlserver', 'com.microsoft.sqlserver.jdbc.SQLServerDriver'],
  ['oracle', 'oracle.jdbc.OracleDriver'],
  ['mariadb', 'org.mariadb.jdbc.Driver'],
  ['mysql', 'com.mysql.cj.jdbc.Driver'],
]);

/** Either driver serves both, so the job takes the one that it finds. */
const CHOSEN_BY_JOB = ['mariadb', 'mysql'];

export function defaultDriver(url: string): string | undefined {
  return DRIVERS.get(url.split(':')[1]);
}

export interface Connection {
  readonly location: Location;
  readonly options: Readonly<Record<string, RuntimeText>>;
}

function jdbcConnection(
  lowering: Lowering,
  path: string,
  place: RuntimeText,
  given: Connection['options'],
): Connection {
  const pathIsUrl = /^jdbc:/i.test(path);
  const own = normalizeOptions(given);
  const options = isBlank(path) ? own : { [pathIsUrl ? 'url' : 'dbtable']: place, ...own };
  if (!options.url) {
    lowering.fail('required', 'Give the URL of the database, such as jdbc:postgresql://host/shop.', ['options', 'url']);
  }
  if (!options.dbtable && !options.query) {
    lowering.fail('required', 'Name the table, such as public.orders.', pathIsUrl ? ['options', 'dbtable'] : ['path']);
  }
  checkDatabaseOptions(lowering, options, given);
  const vendor = vendorNamed(options.url) ?? '';
  const driver = options.driver || CHOSEN_BY_JOB.includes(vendor) ? undefined : DRIVERS.get(vendor);
  return { location: { kind: 'options' }, options: { ...options, ...fixedOptions({ driver }) } };
}

/** Where a Source reads or a Target writes, with the options that go to Spark as the user wrote them. */
export function resolveConnection(lowering: Lowering, format: string, path: string, given: OptionsConfig): Connection {
  const place = resolveSetting(lowering, 'path', path, ['path']);
  const options = Object.fromEntries(
    Object.entries(given)
      .filter(([name]) => !isBlank(name))
      .map(([name, value]) => [name, resolveSetting(lowering, name, String(value), ['options', name])]),
  );
  if (format === 'jdbc') return jdbcConnection(lowering, path, place, options);
  if (format !== 'table') return { location: { kind: 'path', path: place }, options };
  if (isBlank(path)) lowering.fail('required', 'Name the table, such as sales.orders.', ['path']);
  return { location: { kind: 'table', name: place }, options };
}

/** Options of ours, which hold no placeholders. Those that are undefined are left out. */
export function fixedOptions(options: Record<string, string | boolean | undefined>): Record<string, RuntimeText> {
  const entries = Object.entries(options).filter(([, value]) => value !== undefined);
  return Object.fromEntries(entries.map(([name, value]) => [name, [String(value)]]));
}
