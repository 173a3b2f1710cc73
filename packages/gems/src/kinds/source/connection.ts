import type { ConfigPath } from '../../diagnostic';
import { isBlank } from '../../names';
import type { Location, RuntimeText } from '../../plan/io';
import type { Lowering } from '../gem-kind';
import { resolveRuntimeText } from './runtime-text';
import { SECRET_ADVICE, holdsSecret } from './secrets';
import type { OptionsConfig } from './source-config';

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
]);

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
  const options = isBlank(path) ? given : { [pathIsUrl ? 'url' : 'dbtable']: place, ...given };
  const has = (name: string): boolean =>
    Object.entries(options).some(([key, value]) => key.toLowerCase() === name && value.length > 0);
  if (!has('url')) {
    lowering.fail('required', 'Give the URL of the database, such as jdbc:postgresql://host/shop.', ['options', 'url']);
  }
  if (!has('dbtable') && !has('query')) {
    lowering.fail('required', 'Name the table, such as public.orders.', pathIsUrl ? ['options', 'dbtable'] : ['path']);
  }
  const [url] = options.url ?? [];
  const driver = typeof url === 'string' && !has('driver') ? defaultDriver(url) : undefined;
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
