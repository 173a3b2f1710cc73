import { splitOverClauses, tokenize } from '@gemline/expr';
import { freeName, isBlank, snakeCase } from '../../model';
import { nullsOf } from '../rules';
import type { WindowConfig, WindowUse } from './spec/window-config';

const ALIAS = /\sAS\s+(?:`((?:[^`]|``)+)`|([\p{L}\p{N}_]+))[\s,;]*$/iu;

/** The same however a key is spaced, and whatever the case of all but its strings. */
function spelling(key: string): string[] {
  return tokenize(key).map(({ kind, text }) => (kind === 'string' ? text : text.toLowerCase()));
}

function keysOf({ partitionBy, orderBy }: Pick<WindowConfig, 'partitionBy' | 'orderBy'>): string {
  const order = orderBy.map((key) => [spelling(key.expression), key.direction, nullsOf(key)]);
  return JSON.stringify([partitionBy.map(spelling), order]);
}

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
  const others = config.windowUse.filter((use, position) => position !== index && !isBlank(use.expression));
  const hasOthers = others.length > 0;
  if (hasOthers && keysOf(config) !== keysOf(over)) return undefined;

  const named = alias?.[1]?.replaceAll('``', '`') ?? alias?.[2];
  const taken = others.map(({ target }) => target);
  const target = named ?? (config.windowUse[index]?.target || freeName(snakeCase(expression), taken));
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
