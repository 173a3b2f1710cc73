/** The indexes of at most `most` points that keep a line's outline: its ends, and the lowest and highest of each stretch. */
export function thinOut(count: number, valueAt: (index: number) => number, most: number): number[] {
  if (count <= most) return Array.from({ length: count }, (_, index) => index);
  const stretch = Math.ceil(count / Math.floor(most / 2 - 1));
  const kept = new Set([0, count - 1]);
  for (let start = 0; start < count; start += stretch) {
    let [lowest, highest, low, high] = [start, start, Infinity, -Infinity];
    for (let index = start; index < Math.min(start + stretch, count); index++) {
      const value = valueAt(index);
      if (value < low) [lowest, low] = [index, value];
      if (value > high) [highest, high] = [index, value];
    }
    kept.add(lowest).add(highest);
  }
  return [...kept].sort((left, right) => left - right);
}
