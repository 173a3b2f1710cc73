import { pauser } from '@gemline/runtime/internal';

const ITEMS_BETWEEN_CHECKS = 256;

/** Visits 0 to `count`, giving way now and then so that the worker hears cancels, pings and other calls. */
export async function inSlices(
  count: number,
  signal: AbortSignal | undefined,
  visit: (index: number) => void,
): Promise<void> {
  const pause = pauser(signal);
  for (let index = 0; index < count; index++) {
    visit(index);
    if (index % ITEMS_BETWEEN_CHECKS === 0) await pause();
  }
}
