import { leadingBits } from './high-word';

/** Splits the larger term so that the sum of squares loses almost nothing. */
function preciseRoot(large: number, small: number): number {
  const gap = large - small;
  if (gap > small) {
    const head = leadingBits(large);
    return Math.sqrt(head * head - (small * -small - (large - head) * (large + head)));
  }
  const [smallHead, doubledHead] = [leadingBits(small), leadingBits(large + large)];
  return Math.sqrt(
    doubledHead * smallHead -
      (gap * -gap - (doubledHead * (small - smallHead) + (large + large - doubledHead) * small)),
  );
}

/** By the method of Java's `Math.hypot`. JavaScript's own often differs in the last digit. */
export function hypot(x: number, y: number): number {
  if (!Number.isFinite(x) || !Number.isFinite(y)) return Math.hypot(x, y);
  const [large, small] = [Math.max(Math.abs(x), Math.abs(y)), Math.min(Math.abs(x), Math.abs(y))];
  if (small === 0 || large / small > 2 ** 60) return large + small;
  const scale = large > 2 ** 500 ? 2 ** -600 : small < 2 ** -500 ? 2 ** 600 : 1;
  return preciseRoot(large * scale, small * scale) / scale;
}
