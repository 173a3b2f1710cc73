import type { Finding } from '../../../diagnostics/diagnostic';
import { freeName, renameInExpression, sameName, type Fix } from '../../../model';
import { keysRead } from '../spec/window-keys';
import { takenNames, windowGems } from './row-edits';
import { tabSite, type ResolvedWindow } from './tab-site';
import { adviseOnCalls, adviseOnPartition } from './window-rules';

/** Gives a row's column a free name, and makes the later rows that read it follow. */
function renameTarget({ config, lowering }: ResolvedWindow, index: number): Fix {
  const from = config.windowUse[index].target;
  const to = freeName(`${from}_new`, takenNames(config, lowering));
  const windowUse = config.windowUse.map((use, position) => ({
    ...use,
    target: position >= index && sameName(use.target, from) ? to : use.target,
    expression: position > index ? renameInExpression(use.expression, from, to) : use.expression,
  }));
  return { label: `Rename it to ${to}`, gems: windowGems(lowering, { ...config, windowUse }) };
}

function adviseOnOverwrittenKey(window: ResolvedWindow, index: number): Finding[] {
  const { column, spec } = window.rows[index];
  if (!keysRead(spec, column.name)) return [];
  const later = window.rows.slice(index + 1).find(({ calls }) => calls.length > 0);
  if (!later) return [];
  return [
    {
      severity: 'warning',
      code: 'window-key-overwritten',
      message: `This row replaces ${column.name}, so ${later.column.name} is partitioned or ordered by the new values, not by those of the input.`,
      path: ['windowUse', index, 'target'],
      fixes: [renameTarget(window, index)],
    },
  ];
}

/** The advice on the window that a WindowFunction gem's tabs describe. */
export function adviseOnTabs(window: ResolvedWindow): Finding[] {
  const ofRows = window.rows.flatMap(({ calls }, index) => [
    ...(calls.length > 0 ? adviseOnCalls(tabSite(window, index)) : []),
    ...adviseOnOverwrittenKey(window, index),
  ]);
  const first = window.rows.findIndex(({ calls }) => calls.length > 0);
  return first < 0 ? ofRows : [...ofRows, ...adviseOnPartition(tabSite(window, first))];
}
