import { effectiveFrame } from '@gemline/expr';
import { sameName, withEdits, type Gem } from '../../../model';
import { refusesOrder } from '../../advice/order-dependence';
import { reversedKey, type Lowering } from '../../rules';
import { effectiveFrameConfig, mirroredFrame, WHOLE_PARTITION, type ExplicitFrame } from '../spec/frames';
import type { WrittenWindowCall } from '../spec/over-clause';
import type { WindowConfig, WindowUse } from '../spec/window-config';
import { isSettledByFirstRow } from './call-traits';
import { isQuadratic, isReversible, oppositeNames } from './reversal';
import { windowGems, withCallsApart, withRowFrame, withRowsApart } from './row-edits';
import type { WindowCalls, WindowSite } from './window-site';

/** A WindowFunction gem that has no errors. */
export interface ResolvedWindow {
  readonly config: WindowConfig;
  /** For each WindowUse row, its calls over the gem's window. */
  readonly rows: readonly WindowCalls[];
  readonly lowering: Lowering;
}

function withFrame(
  window: ResolvedWindow,
  index: number,
  changed: readonly WrittenWindowCall[],
  frame: ExplicitFrame,
): Gem[] {
  const { config, rows, lowering } = window;
  const { spec, calls } = rows[index];
  const keepsFirstRow = [effectiveFrame(spec).start.kind, frame.start].every((kind) => kind === 'unboundedPreceding');
  if (calls.every((call) => changed.includes(call) || (keepsFirstRow && isSettledByFirstRow(call)))) {
    return windowGems(lowering, withRowFrame(config, index, frame));
  }
  const apart = changed.map(({ call, span }) => ({ name: call.name, span }));
  return withCallsApart(config, index, apart, frame, lowering);
}

/** An order would turn default frames into running ones, so they are pinned to the whole partition that they are now. */
function orderedBy(config: WindowConfig, expression: string): WindowConfig {
  return {
    ...config,
    orderBy: [{ expression, direction: 'asc' }],
    frame: effectiveFrameConfig(config.frame, false),
    windowUse: config.windowUse.map((use) =>
      use.frame?.type === 'default' ? { ...use, frame: WHOLE_PARTITION } : use,
    ),
  };
}

function withOrder({ config, rows, lowering }: ResolvedWindow, index: number, key: string): Gem[] | undefined {
  const refuses = ({ calls }: WindowCalls): boolean => calls.some(({ call }) => refusesOrder(call));
  if (!rows.some(refuses)) return windowGems(lowering, orderedBy(config, key));
  if (refuses(rows[index])) return undefined;
  const alone = orderedBy({ ...config, windowUse: [config.windowUse[index]] }, key);
  return windowGems(lowering, ...withRowsApart(config, index, alone));
}

/** The row, with the neighbours that need the same, in a gem whose order and frames are reversed. */
function reversed({ config, rows, lowering }: ResolvedWindow, index: number): Gem[] {
  const joins = (row?: WindowCalls): boolean => row !== undefined && isQuadratic(row.spec) && isReversible(row);
  let [from, to] = [index, index + 1];
  while (joins(rows[from - 1])) from--;
  while (joins(rows[to])) to++;
  const mirrored = ({ frame = config.frame }: WindowUse): ExplicitFrame =>
    mirroredFrame(effectiveFrameConfig(frame, true));
  const shared = mirrored(config.windowUse[from]);
  const windowUse = config.windowUse.slice(from, to).map((use, offset) => ({
    ...use,
    expression: withEdits(use.expression, oppositeNames(use.expression, rows[from + offset].calls)),
    frame: JSON.stringify(mirrored(use)) === JSON.stringify(shared) ? undefined : mirrored(use),
  }));
  const middle = { ...config, orderBy: config.orderBy.map(reversedKey), frame: shared, windowUse };
  return windowGems(lowering, ...withRowsApart(config, from, middle));
}

/** One WindowUse row, whose window is written in the gem's tabs. */
export function tabSite(window: ResolvedWindow, index: number): WindowSite {
  const { config, rows, lowering } = window;
  const isReplaced = (name: string): boolean => config.windowUse.some(({ target }) => sameName(target, name));
  return {
    ...rows[index],
    get keyChoices() {
      return lowering.inputs[0].schema.filter(({ name }) => !isReplaced(name));
    },
    partitionPlace: { path: ['partitionBy'] },
    withFrame: (calls, frame) => withFrame(window, index, calls, frame),
    withOrder: (_, key) => withOrder(window, index, key),
    withPartition: (key) => windowGems(lowering, { ...config, partitionBy: [key] }),
    reversed: () => reversed(window, index),
  };
}
