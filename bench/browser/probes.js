/* global addEventListener, document, MessageChannel, MutationObserver, performance, PerformanceObserver, requestAnimationFrame */
// Runs in the page, before the app. All times are the page's own, so the driver's delays are in none of them.

function afterPaint() {
  return new Promise((resolve) =>
    requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(performance.now());
      port2.postMessage(undefined);
    }),
  );
}

function when(holds) {
  return new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (!holds()) return;
      observer.disconnect();
      resolve();
    });
    observer.observe(document.body, { subtree: true, childList: true, characterData: true, attributes: true });
  });
}

const gridText = () => document.querySelector('[role=grid]')?.textContent;
const isReady = () => document.querySelector('[data-preview-status=ready]') !== null;

const tasks = [];
new PerformanceObserver((list) => tasks.push(...list.getEntries())).observe({ type: 'longtask' });

globalThis.probes = {
  /** Times the next edit: until the grid is painted with other values, and until every gem is up to date. */
  watchEdit() {
    const before = gridText();
    const edited = new Promise((resolve) =>
      addEventListener('beforeinput', ({ timeStamp }) => resolve(timeStamp), { capture: true, once: true }),
    );
    const changed = when(() => gridText() !== before);
    const settled = changed.then(() => isReady() || when(isReady));
    this.edit = Promise.all([edited, changed.then(afterPaint), settled.then(afterPaint)]).then(
      ([start, grid, all]) => ({
        grid: grid - start,
        all: all - start,
      }),
    );
  },

  /** The durations of the main thread's tasks of over 50 ms since the last call. */
  async takeLongTasks() {
    await afterPaint();
    return tasks.splice(0).map(({ duration }) => duration);
  },
};
