import { tokenize } from '@gemline/expr';
import type { Finding } from '../../../diagnostics/diagnostic';
import { findCalls, textAt, withTextEdits, type ConfigPath, type Gem, type WrittenCall } from '../../../model';
import type { Lowering } from '../../rules';
import type { WindowConfig } from '../spec/window-config';
import { bringsOwnFrame, mayUseGemWindow } from './call-traits';
import { windowGems, withCallsApart, withRowFrame } from './row-edits';

function isAbout({ span }: Finding, calls: readonly WrittenCall[]): boolean {
  return calls.some((call) => call.span.start === span?.start);
}

/** To `window-frame-not-allowed` in a WindowUse row, adds the fix. Calls that take the row's frame keep it. */
export function withFrameFix(problem: Finding, config: WindowConfig, index: number, lowering: Lowering): Finding {
  if (problem.code !== 'window-frame-not-allowed') return problem;
  const { expression } = config.windowUse[index];
  const wantsDefault = (call: WrittenCall): boolean =>
    !call.over && (bringsOwnFrame(call) || (call.name === 'median' && config.orderBy.length === 0));
  const refusing = findCalls(expression, wantsDefault);
  if (!isAbout(problem, refusing)) return problem;

  const mayUseFrame = (call: WrittenCall): boolean => mayUseGemWindow(call) && !wantsDefault(call);
  const frame = { type: 'default' } as const;
  const fix =
    findCalls(expression, mayUseFrame).length > 0
      ? {
          label: `Use the default frame for ${refusing[0].name}()`,
          gems: withCallsApart(config, index, refusing, frame, lowering),
        }
      : {
          label: 'Use the default frame for this column',
          gems: windowGems(lowering, withRowFrame(config, index, frame)),
        };
  return { ...problem, fixes: [fix] };
}

/** `count(DISTINCT x)` as `size(collect_set(x))`, with its FILTER and OVER clauses inside the `size`. */
function asSizeOfSet(count: string): string {
  const [name, distinct] = tokenize(count).filter(({ kind }) => kind === 'word' || kind === 'quotedName');
  return `size(${count.slice(0, name.start)}collect_set(${count.slice(distinct.end).trimStart()})`;
}

/** To `window-distinct` in the field at `path`, which holds `text`, adds the fix that a count has. */
export function withDistinctFix(problem: Finding, gem: Gem, path: ConfigPath, text: string): Finding {
  if (problem.code !== 'window-distinct') return problem;
  const counts = findCalls(
    text,
    ({ name, distinct = false, args }) => name === 'count' && distinct && args.length === 1 && args[0].kind !== 'star',
  );
  if (!isAbout(problem, counts)) return problem;
  const edits = counts.map(({ span }) => ({ span, text: asSizeOfSet(textAt(text, span)) }));
  const gems = [withTextEdits(gem, path, edits)];
  return { ...problem, fixes: [{ label: 'Count with size(collect_set(...))', gems }] };
}
