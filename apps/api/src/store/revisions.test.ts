import { expect, test } from 'vitest';
import { revisionsToDrop, type SavedVersion } from './revisions';

const [SECOND, MINUTE, DAY] = [1_000, 60_000, 86_400_000];

/** Saves at each time in turn, thinning as the store does. */
function saveAt(times: number[], landmarks: number[] = []): SavedVersion[] {
  let kept: SavedVersion[] = [];
  times.forEach((time, index) => {
    kept.unshift({ revision: index + 1, savedAt: new Date(time), landmark: landmarks.includes(index + 1) });
    const dropped = revisionsToDrop(kept, new Date(time));
    kept = kept.filter(({ revision }) => !dropped.includes(revision));
  });
  return kept;
}

const every = (step: number, count: number, from = 0) =>
  Array.from({ length: count }, (_, index) => from + index * step);
const revisions = (versions: SavedVersion[]) => versions.map(({ revision }) => revision);

test('three minutes of typing keep the last twenty, the end of each minute, a landmark and the first', () => {
  expect(revisions(saveAt(every(SECOND, 180), [7]))).toEqual([...every(-1, 20, 180), 120, 60, 7, 1]);
});

test('a year of daily work keeps the end of each recent day, and about a version a week from before', () => {
  const kept = saveAt(every(DAY, 365).flatMap((day) => every(MINUTE, 10, day)));
  expect(revisions(kept)).toEqual(expect.arrayContaining(every(-10, 90, 3650)));
  expect(kept.length).toBeLessThan(20 + 90 + 45);
});

test.each([
  ['two hours', 2 * 60 * MINUTE, 15],
  ['two days', 2 * DAY, 60],
])('of work that is %s old, the last save of each period stays', (_age, age, minutes) => {
  const later = every(SECOND, 20, 120 * MINUTE + age);
  const old = revisions(saveAt([...every(MINUTE, 120), ...later])).filter((revision) => revision <= 120);
  expect(old).toEqual([...every(-minutes, 120 / minutes, 120), 1]);
});

test('of many landmarks in one minute, the last fifty stay', () => {
  expect(revisions(saveAt(every(1, 80), every(1, 80, 1)))).toEqual([...every(-1, 50, 80), 1]);
});
