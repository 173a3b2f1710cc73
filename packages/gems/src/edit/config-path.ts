import type { ConfigPath } from '../diagnostic';

type Branch = Record<string | number, unknown>;

export function valueAt(config: unknown, path: ConfigPath): unknown {
  return path.reduce((value, step) => (value as Branch | undefined)?.[step], config);
}

/** A copy of `config` with one value replaced. */
export function withValueAt<Config>(config: Config, [step, ...rest]: ConfigPath, value: unknown): Config {
  const child = rest.length > 0 ? withValueAt((config as Branch)[step], rest, value) : value;
  return (Array.isArray(config) ? config.with(step as number, child) : { ...config, [step]: child }) as Config;
}
