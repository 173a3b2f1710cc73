const ITEMS_BETWEEN_CHECKS = 256;
const MILLISECONDS_PER_SLICE = 30;

/** Visits 0 to `count`, giving way now and then so that the worker hears cancels, pings and other calls. */
export async function inSlices(
  count: number,
  signal: AbortSignal | undefined,
  visit: (index: number) => void,
): Promise<void> {
  let resumed = performance.now();
  for (let index = 0; index < count; index++) {
    visit(index);
    if (index % ITEMS_BETWEEN_CHECKS > 0 || performance.now() - resumed < MILLISECONDS_PER_SLICE) continue;
    await new Promise((resolve) => setTimeout(resolve));
    signal?.throwIfAborted();
    resumed = performance.now();
  }
}
