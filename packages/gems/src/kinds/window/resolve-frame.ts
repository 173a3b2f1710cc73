import type { Frame, FrameBound, SortKey } from '@gemline/expr';
import { checkFrame, foldConstant, resolveExpression } from '@gemline/expr/internal';
import { isBlank, type BoundConfig, type ConfigPath, type FrameConfig } from '../../model';
import { rowScope, type Lowering } from '../rules';
import { boundParts } from './spec/frames';

function resolveBound(bound: BoundConfig, path: ConfigPath, lowering: Lowering): FrameBound | undefined {
  const { kind, offset: text } = boundParts(bound);
  if (kind !== 'preceding' && kind !== 'following') return { kind };
  if (isBlank(text))
    return lowering.fail('window-frame-invalid', 'Give the offset, such as 3 or INTERVAL 7 DAYS.', path);
  // A parameter is no constant here: the job could be given another value.
  const { expr, problems } = resolveExpression(text, { ...rowScope(lowering, 'a frame'), parameters: new Map() });
  const offset = expr && foldConstant(expr, lowering.semantics);
  if (offset) return { kind, offset };
  const reason = expr ? `${text} is not.` : problems[0].message;
  return lowering.fail(
    'window-frame-invalid',
    `An offset must be a constant, such as 3 or INTERVAL 7 DAYS. ${reason}`,
    path,
  );
}

/** Gives no `frame` for Spark's default, and nothing at all after an error. Without `orderBy`, the order has errors of its own. */
export function resolveFrame(
  config: FrameConfig | undefined,
  orderBy: readonly SortKey[] | undefined,
  path: ConfigPath,
  lowering: Lowering,
): { frame?: Frame } | undefined {
  if (!config || config.type === 'default') return {};
  const start = resolveBound(config.start, [...path, 'start'], lowering);
  const end = resolveBound(config.end, [...path, 'end'], lowering);
  if (!start || !end || !orderBy) return undefined;
  const frame = { type: config.type, start, end };
  const problems = checkFrame(frame, orderBy, lowering.semantics);
  for (const { code, message, part } of problems)
    lowering.fail(code, message, [...path, part === 'order' ? 'type' : part]);
  return problems.length === 0 ? { frame } : undefined;
}
