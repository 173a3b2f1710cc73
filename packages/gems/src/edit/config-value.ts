import type { ConfigPath } from '../diagnostic';
import type { Gem } from '../file/pipeline';
import { withValueAt } from './config-path';

/** The gem with one field of its config replaced. */
export function withConfigValue(gem: Gem, path: ConfigPath, value: unknown): Gem {
  return { ...gem, config: withValueAt(gem.config, path, value) } as Gem;
}
