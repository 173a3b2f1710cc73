import { withEdits, type TextEdit } from './expression-text';
import type { Gem } from './pipeline';

/** A field of a gem's config, such as `['windowUse', 0, 'expression']`. Its first step names the tab. */
export type ConfigPath = readonly (string | number)[];

export function pathKey(path: ConfigPath): string {
  return path.join('.');
}

type Branch = Record<string | number, unknown>;

export function valueAt(config: unknown, path: ConfigPath): unknown {
  return path.reduce((value, step) => (value as Branch | undefined)?.[step], config);
}

/** A copy of `config` with one value replaced. */
export function withValueAt<Config>(config: Config, [step, ...rest]: ConfigPath, value: unknown): Config {
  const child = rest.length > 0 ? withValueAt((config as Branch)[step], rest, value) : value;
  return (Array.isArray(config) ? config.with(step as number, child) : { ...config, [step]: child }) as Config;
}

/** The gem with one field of its config replaced. */
export function withConfigValue(gem: Gem, path: ConfigPath, value: unknown): Gem {
  return { ...gem, config: withValueAt(gem.config, path, value) } as Gem;
}

/** The gem with edits to the text of one field. */
export function withTextEdits(gem: Gem, path: ConfigPath, edits: readonly TextEdit[]): Gem {
  return withConfigValue(gem, path, withEdits(valueAt(gem.config, path) as string, edits));
}
