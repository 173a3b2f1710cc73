import { quoteName, type Span } from '@gemline/expr';
import { freeName, snakeCase, textAt, withEdits, type FrameConfig, type Gem } from '../../../model';
import { namesOf } from '../../../plan';
import { replacementChain, type Step } from '../../advice/replacement-chain';
import type { Lowering } from '../../rules';
import type { WindowConfig, WindowUse } from '../spec/window-config';

/** WindowFunction gems, one after another, in place of the one being lowered. */
export function windowGems(lowering: Lowering, ...configs: WindowConfig[]): Gem[] {
  const steps = configs.map((config): Step => ({ type: 'WindowFunction', name: 'step', config }));
  return replacementChain(lowering, steps);
}

/** The names of the input's columns and of the rows' targets. */
export function takenNames({ windowUse }: WindowConfig, lowering: Lowering): string[] {
  return [...namesOf(lowering.inputs[0].schema), ...windowUse.map(({ target }) => target)];
}

/** Changes one row's frame and no other's. */
export function withRowFrame(config: WindowConfig, index: number, frame: FrameConfig): WindowConfig {
  const [only, ...others] = config.windowUse;
  if (others.length === 0 && !only.frame) return { ...config, frame };
  return { ...config, windowUse: config.windowUse.with(index, { ...config.windowUse[index], frame }) };
}

/** `middle` in place of as many rows from `index` on, between configs for the rows before and after them. */
export function withRowsApart(config: WindowConfig, index: number, middle: WindowConfig): WindowConfig[] {
  const before = { ...config, windowUse: config.windowUse.slice(0, index) };
  const after = { ...config, windowUse: config.windowUse.slice(index + middle.windowUse.length) };
  return [before, middle, after].filter(({ windowUse }) => windowUse.length > 0);
}

/**
 * A row has one frame. So to give some of its calls another, each becomes a row of its own just above, and a gem below
 * drops those columns again.
 */
export function withCallsApart(
  config: WindowConfig,
  index: number,
  calls: readonly { readonly name: string; readonly span: Span }[],
  frame: FrameConfig,
  lowering: Lowering,
): Gem[] {
  const use = config.windowUse[index];
  const taken = takenNames(config, lowering);
  const helpers = new Map<string, WindowUse>();
  const edits = calls.map(({ name, span }) => {
    const expression = textAt(use.expression, span);
    const helper = helpers.get(expression) ?? {
      target: freeName(`${use.target}_${snakeCase(name)}`, taken),
      expression,
      frame,
    };
    helpers.set(expression, helper);
    taken.push(helper.target);
    return { span, text: quoteName(helper.target) };
  });
  const rest = { ...use, expression: withEdits(use.expression, edits) };
  const windowUse = config.windowUse.toSpliced(index, 1, ...helpers.values(), rest);
  const steps = [...helpers.values()].map(({ target }) => ({ action: 'drop' as const, column: target }));
  return replacementChain(lowering, [
    { type: 'WindowFunction', name: 'window', config: { ...config, windowUse } },
    { type: 'SchemaTransform', name: 'drop', config: { steps } },
  ]);
}
