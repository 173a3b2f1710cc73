import { splitOverClauses } from '@gemline/expr';
import { isBlank, snakeCase } from '../../names';
import type { WindowConfig, WindowUse } from './window-config';

const ALIAS = /\s+AS\s+(?:`((?:[^`]|``)+)`|([\p{L}\p{N}_]+))\s*,?\s*$/iu;

/**
 * Spreads `sum(x) OVER (...) AS total` over the four tabs, as the WindowUse row at `index` (which may be one past the
 * last). Undefined when the text has no single OVER clause, or when other rows use a different window: the text is then
 * an ordinary expression, which keeps its own clause.
 */
export function withPastedOver(config: WindowConfig, index: number, text: string): WindowConfig | undefined {
  const alias = ALIAS.exec(text);
  const over = splitOverClauses(alias ? text.slice(0, alias.index) : text.replace(/[\s,;]+$/, ''));
  if (!over) return undefined;
  const { expression, partitionBy, orderBy, frame } = over;
  const hasOthers = config.windowUse.some((use, position) => position !== index && !isBlank(use.expression));
  const keysOf = (window: Pick<WindowConfig, 'partitionBy' | 'orderBy'>): string =>
    JSON.stringify([
      window.partitionBy,
      window.orderBy.map((key) => [key.expression, key.direction, key.nulls]),
    ]).toLowerCase();
  if (hasOthers && keysOf(config) !== keysOf(over)) return undefined;

  const named = alias?.[1]?.replaceAll('``', '`') ?? alias?.[2];
  const target = named ?? (config.windowUse[index]?.target || snakeCase(expression));
  const use: WindowUse = { target, expression };
  if (!hasOthers) return { ...config, partitionBy, orderBy, frame, windowUse: [use] };
  const sharesFrame = JSON.stringify(frame) === JSON.stringify(config.frame);
  return {
    ...config,
    windowUse: config.windowUse.toSpliced(
      index,
      1,
      sharesFrame ? use : { ...use, frame: frame ?? { type: 'default' } },
    ),
  };
}
