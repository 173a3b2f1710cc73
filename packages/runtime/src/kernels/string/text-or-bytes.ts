import type { CallExpr, Value } from '@gemline/expr';
import { strict, type Kernel } from '../define/kernel';
import { bytesAsText, textAsBytes } from '../define/code-points';

/** A strict kernel written for text, which works on bytes when its first argument is binary. */
export function onTextOrBytes(bind: (call: CallExpr) => (...args: never[]) => Value): Kernel {
  return strict((call) => {
    const compute = bind(call) as (...args: Value[]) => Value;
    if (call.args.at(0)?.type.kind !== 'binary') return compute;
    return (...args: Value[]) => {
      const result = compute(...args.map((value) => (value instanceof Uint8Array ? bytesAsText(value) : value)));
      return typeof result === 'string' ? textAsBytes(result) : result;
    };
  });
}
