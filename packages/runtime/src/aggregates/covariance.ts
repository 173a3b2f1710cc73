import { storedNumbers } from '../columns';
import type { Aggregation } from './aggregate-kernel';
import { divide } from './moments';
import { statistics } from './number-results';

/** From a count of at least one, and the sums of the products of the distances from the means. */
type Statistic = (count: number, xy: number, xx: number, yy: number) => number | null;

/** The operations are Spark's, in Spark's order, so that the rounding is too. */
function coMoments(statistic: Statistic): Aggregation {
  return statistics((args, states) => {
    const [xs, ys] = args.map(storedNumbers);
    const [counts, xMeans, yMeans, xy, xx, yy] = Array.from({ length: 6 }, () => new Float64Array(states));
    return {
      clear(state) {
        counts[state] = xMeans[state] = yMeans[state] = xy[state] = xx[state] = yy[state] = 0;
      },
      add(state, row) {
        const count = ++counts[state];
        const dx = xs[row] - xMeans[state];
        const dy = ys[row] - yMeans[state];
        xMeans[state] += dx / count;
        yMeans[state] += dy / count;
        xy[state] += dx * (ys[row] - yMeans[state]);
        xx[state] += dx * (xs[row] - xMeans[state]);
        yy[state] += dy * (ys[row] - yMeans[state]);
      },
      merge(target, earlier, later) {
        const n1 = counts[earlier];
        const n2 = counts[later];
        const hasBoth = n1 > 0 && n2 > 0;
        const dx = hasBoth ? xMeans[later] - xMeans[earlier] : 0;
        const dy = hasBoth ? yMeans[later] - yMeans[earlier] : 0;
        const share = hasBoth ? n2 / (n1 + n2) : 0;
        xy[target] = xy[earlier] + xy[later] + dx * dy * n1 * share;
        xx[target] = xx[earlier] + xx[later] + dx * dx * n1 * share;
        yy[target] = yy[earlier] + yy[later] + dy * dy * n1 * share;
        xMeans[target] = n1 === 0 ? xMeans[later] : xMeans[earlier] + dx * share;
        yMeans[target] = n1 === 0 ? yMeans[later] : yMeans[earlier] + dy * share;
        counts[target] = n1 + n2;
      },
      value: (state) => (counts[state] === 0 ? null : statistic(counts[state], xy[state], xx[state], yy[state])),
    };
  });
}

export const populationCovariance = coMoments((count, xy) => xy / count);
export const sampleCovariance = coMoments((count, xy) => (count === 1 ? null : xy / (count - 1)));
export const correlation = coMoments((count, xy, xx, yy) =>
  count === 1 ? null : divide(xy, Math.sqrt(xx * yy), 'corr'),
);
