import { defineConfig } from 'vitest/config';

const MINUTE = 60_000;

/** Suites that start processes run one file at a time: a Spark session fills a small machine, and stays warm. */
const serial = { fileParallelism: false, isolate: false, testTimeout: 10 * MINUTE, hookTimeout: 10 * MINUTE };

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'unit',
          include: ['{packages,apps}/*/src/**/*.test.{ts,tsx}', 'prisma/src/**/*.test.ts'],
          isolate: false,
          testTimeout: MINUTE,
          hookTimeout: MINUTE,
        },
      },
      { test: { name: 'system', include: ['e2e/system/**/*.test.ts'], ...serial } },
      { test: { name: 'spark', include: ['e2e/spark/**/*.test.ts'], ...serial } },
      { test: { name: 'slow', include: ['e2e/slow/**/*.test.ts'], ...serial, testTimeout: 30 * MINUTE } },
    ],
  },
});
