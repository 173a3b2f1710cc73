import { descendantsOf, type Expr } from '@gemline/expr';
import { mainName } from './main-name';

const CLOCK_FUNCTIONS = new Set(['current_date', 'current_timestamp', 'localtimestamp']);

export function readsClock(expr: Expr): boolean {
  return descendantsOf(expr).some((node) => {
    if (node.kind !== 'call') return false;
    const name = mainName(node);
    return CLOCK_FUNCTIONS.has(name) || (name === 'unix_timestamp' && node.args.length === 0);
  });
}
