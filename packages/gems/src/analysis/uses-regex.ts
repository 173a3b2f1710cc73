import type { Gem } from '../file/pipeline';

/** The functions and operators that take a regular expression, as a gem's settings spell them. */
const TAKES_REGEX = /\b(?:rlike|regexp)\b|\b(?:regexp_\w+|split|str_to_map)\s*\(/i;

/** Whether a regular expression can be why the gem's preview does not end. */
export function usesRegex(gem: Gem): boolean {
  return gem.type !== 'Table' && TAKES_REGEX.test(JSON.stringify(gem.config).replace(/\\[nrt]/g, ' '));
}
