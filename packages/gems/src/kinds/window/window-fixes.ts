import { findFunction, type WindowExpr } from '@gemline/expr';
import type { Finding, Fix } from '../../diagnostic';
import type { FrameConfig } from '../../file/config-parts';
import { renameInExpression } from '../../edit/rename-in-expression';
import { freeName, sameName } from '../../names';
import { namesOf } from '../../plan/build-plan';
import { replacementChain, type Step } from '../advice-parts';
import type { Lowering } from '../gem-kind';
import { reversedKey } from '../common-rules';
import { WHOLE_PARTITION, effectiveFrameConfig, mirroredFrame } from './frames';
import type { WindowConfig, WindowUse } from './window-config';

export function windowFix(label: string, lowering: Lowering, ...configs: WindowConfig[]): Fix {
  return {
    label,
    gems: replacementChain(
      lowering,
      configs.map((config): Step => ({ type: 'WindowFunction', name: 'step', config })),
    ),
  };
}

/** Changes one row's frame and no other's. */
export function withRowFrame(config: WindowConfig, index: number, frame: FrameConfig): WindowConfig {
  const [only, ...others] = config.windowUse;
  if (others.length === 0 && !only.frame) return { ...config, frame };
  return { ...config, windowUse: config.windowUse.with(index, { ...config.windowUse[index], frame }) };
}

/** Ranking and offset functions bring their own frame, and refuse others. */
export function takesAnyFrame({ call }: WindowExpr): boolean {
  return call.name === 'nth_value' || findFunction(call.name)?.kind === 'aggregate';
}

export function withFrameFix(problem: Finding, config: WindowConfig, index: number, lowering: Lowering): Finding {
  const frame = config.windowUse[index].frame ?? config.frame;
  if (problem.code !== 'window-frame-not-allowed' || !frame || frame.type === 'default') return problem;
  return {
    ...problem,
    fixes: [
      windowFix('Use the default frame for this column', lowering, withRowFrame(config, index, { type: 'default' })),
    ],
  };
}

/** An order would turn default frames into running ones, so they are pinned to the whole partition that they are now. */
export function withOrder(config: WindowConfig, expression: string): WindowConfig {
  const pinned = (use: WindowUse): WindowUse =>
    use.frame?.type === 'default' ? { ...use, frame: WHOLE_PARTITION } : use;
  return {
    ...config,
    orderBy: [{ expression, direction: 'asc' }],
    frame: effectiveFrameConfig(config.frame, false),
    windowUse: config.windowUse.map(pinned),
  };
}

/** The row in a gem of its own with order and frame reversed, between gems for the rows before and after it. */
export function withRowReversed(config: WindowConfig, index: number): WindowConfig[] {
  const { frame, ...use } = config.windowUse[index];
  const reversed = {
    ...config,
    orderBy: config.orderBy.map(reversedKey),
    frame: mirroredFrame(effectiveFrameConfig(frame ?? config.frame, true)),
    windowUse: [use],
  };
  const before = { ...config, windowUse: config.windowUse.slice(0, index) };
  const after = { ...config, windowUse: config.windowUse.slice(index + 1) };
  return [before, reversed, after].filter(({ windowUse }) => windowUse.length > 0);
}

/** Gives a row's column a free name, and makes the later rows that read it follow. */
export function renameTargetFix(config: WindowConfig, index: number, lowering: Lowering): Fix {
  const from = config.windowUse[index].target;
  const to = freeName(`${from}_new`, [
    ...namesOf(lowering.inputs[0].schema),
    ...config.windowUse.map(({ target }) => target),
  ]);
  const windowUse = config.windowUse.map((use, position) => ({
    ...use,
    target: position >= index && sameName(use.target, from) ? to : use.target,
    expression: position > index ? renameInExpression(use.expression, from, to) : use.expression,
  }));
  return windowFix(`Rename it to ${to}`, lowering, { ...config, windowUse });
}
