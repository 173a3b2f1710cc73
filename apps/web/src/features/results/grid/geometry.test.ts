import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ColumnScale, LINE_HEIGHT, LineScale } from './geometry';

it('can bring any line wholly on screen, in a body that a browser can lay out', () => {
  const lineCounts = fc.oneof(fc.integer({ min: 1, max: 100 }), fc.integer({ min: 1, max: 5_000_000 }));
  const fraction = fc.double({ min: 0, max: 1, noNaN: true });
  const property = fc.property(
    lineCounts,
    fc.integer({ min: 60, max: 1200 }),
    fraction,
    fraction,
    (lineCount, height, place, scrolled) => {
      const scale = new LineScale(lineCount, height);
      const farthest = Math.max(0, scale.bodyHeight - height);
      const line = Math.round(place * (lineCount - 1));
      const scrollTop = Math.min(scale.scrollToShow(line, Math.round(scrolled * farthest)), farthest);
      const top = line * LINE_HEIGHT - scale.shift(scrollTop) - scrollTop;
      const { start, end } = scale.visible(scrollTop, 0);
      expect(scale.bodyHeight).toBeLessThan(17_000_000);
      expect([top >= 0, top + LINE_HEIGHT <= height, start <= line, line < end]).toEqual([true, true, true, true]);
      expect(end - start).toBeLessThanOrEqual(height / LINE_HEIGHT + 2);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});

it('finds the columns on screen, and scrolls no further than a column needs', () => {
  const scale = new ColumnScale([100, 50, 200, 100, 100], 250);
  expect([scale.visible(0, 0), scale.visible(150, 0), scale.visible(9999, 0)]).toEqual([
    { start: 0, end: 3 },
    { start: 2, end: 4 },
    { start: 2, end: 5 },
  ]);
  expect([scale.scrollToShow(1, 0), scale.scrollToShow(3, 0), scale.scrollToShow(1, 300)]).toEqual([0, 200, 100]);
});
