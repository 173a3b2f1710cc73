import { ValueError } from '@gemline/expr';
import { storedNumbers } from '../columns';
import type { Aggregation } from './aggregate-kernel';
import { statistics } from './number-results';

/** From a count of at least one, and the sums of the second, third and fourth powers of the distances from the mean. */
type Statistic = (count: number, m2: number, m3: number, m4: number) => number | null;

/** The operations are Spark's, in Spark's order, so that the rounding is too. */
function centralMoments(highest: 2 | 4, statistic: Statistic): Aggregation {
  return statistics((args, states) => {
    const values = storedNumbers(args[0]);
    const [counts, means, m2, m3, m4] = Array.from({ length: 5 }, () => new Float64Array(states));
    return {
      clear(state) {
        counts[state] = means[state] = m2[state] = m3[state] = m4[state] = 0;
      },
      add(state, row) {
        const delta = values[row] - means[state];
        const step = delta / ++counts[state];
        means[state] += step;
        m2[state] += delta * (delta - step);
        if (highest === 2) return;
        const [delta2, step2] = [delta * delta, step * step];
        m3[state] = m3[state] - 3 * step * m2[state] + delta * (delta2 - step2);
        m4[state] = m4[state] - 4 * step * m3[state] - 6 * step2 * m2[state] + delta * (delta * delta2 - step * step2);
      },
      merge(target, earlier, later) {
        const n1 = counts[earlier];
        const n2 = counts[later];
        // An empty side has no mean to measure from.
        const delta = n1 === 0 || n2 === 0 ? 0 : means[later] - means[earlier];
        const step = delta === 0 ? 0 : delta / (n1 + n2);
        const cross = delta * step * n1 * n2;
        if (highest === 4) {
          m4[target] =
            m4[earlier] +
            m4[later] +
            cross * step * step * (n1 * n1 - n1 * n2 + n2 * n2) +
            6 * step * step * (n1 * n1 * m2[later] + n2 * n2 * m2[earlier]) +
            4 * step * (n1 * m3[later] - n2 * m3[earlier]);
          m3[target] =
            m3[earlier] + m3[later] + cross * step * (n1 - n2) + 3 * step * (n1 * m2[later] - n2 * m2[earlier]);
        }
        m2[target] = m2[earlier] + m2[later] + cross;
        means[target] = n1 === 0 ? means[later] : means[earlier] + step * n2;
        counts[target] = n1 + n2;
      },
      value: (state) => (counts[state] === 0 ? null : statistic(counts[state], m2[state], m3[state], m4[state])),
    };
  });
}

export const populationVariance = centralMoments(2, (count, m2) => m2 / count);
export const sampleVariance = centralMoments(2, (count, m2) => (count === 1 ? null : m2 / (count - 1)));
export const populationDeviation = centralMoments(2, (count, m2) => Math.sqrt(m2 / count));
export const sampleDeviation = centralMoments(2, (count, m2) => (count === 1 ? null : Math.sqrt(m2 / (count - 1))));
export const skewness = centralMoments(4, (count, m2, m3) =>
  m2 === 0 ? null : divide(Math.sqrt(count) * m3, Math.sqrt(m2 * m2 * m2), 'skewness'),
);
export const kurtosis = centralMoments(4, (count, m2, _m3, m4) =>
  m2 === 0 ? null : divide(count * m4, m2 * m2, 'kurtosis') - 3,
);

/** In ANSI mode, the division inside a statistic fails like any other. */
function divide(dividend: number, divisor: number, name: string): number {
  if (divisor !== 0) return dividend / divisor;
  throw new ValueError('divide-by-zero', `${name} divides by zero, because the values do not vary.`);
}

/** From a count of at least one, and the sums of the products of the distances from the means. */
type PairStatistic = (count: number, xy: number, xx: number, yy: number) => number | null;

/** The operations are Spark's, in Spark's order, so that the rounding is too. */
function coMoments(statistic: PairStatistic): Aggregation {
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
