import type { ConfigPath } from '../diagnostic';
import type { Gem } from '../file/pipeline';
import { valueAt, withValueAt } from './config-path';
import { withEdits, type TextEdit } from './edit-expression';

/** The gem with one field of its config replaced. */
export function withConfigValue(gem: Gem, path: ConfigPath, value: unknown): Gem {
  return { ...gem, config: withValueAt(gem.config, path, value) } as Gem;
}

/** The gem with edits to the text of one field. */
export function withTextEdits(gem: Gem, path: ConfigPath, edits: readonly TextEdit[]): Gem {
  return withConfigValue(gem, path, withEdits(valueAt(gem.config, path) as string, edits));
}
