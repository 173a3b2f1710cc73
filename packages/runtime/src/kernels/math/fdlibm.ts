const view = new DataView(new ArrayBuffer(8));

/** The upper half of a double: its sign, its exponent and 20 bits of its fraction. */
function highWord(value: number): number {
  view.setFloat64(0, value);
  return view.getInt32(0);
}

function withHighWord(value: number, high: number): number {
  view.setFloat64(0, value);
  view.setInt32(0, high);
  return view.getFloat64(0);
}

/** The first 21 bits of a double. The product of two such is exact. */
function leadingBits(value: number): number {
  return withHighWord(0, highWord(value));
}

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

/**
 * Spark's `pow` is Java's `StrictMath.pow`, which is defined by the method and the constants of fdlibm. JavaScript
 * engines differ from it and from each other: Node 20 gives 0.00009999999999999999 for ten to the -4.
 */

/** A number with more digits than one double holds. The head has only its leading bits. */
type Split = readonly [head: number, tail: number];

const LOG_SERIES = [
  0.5999999999999946, 0.4285714285785502, 0.33333332981837743, 0.272728123808534, 0.23066074577556175,
  0.20697501780033842,
];
const EXP_SERIES = [
  0.16666666666666602, -0.0027777777777015593, 0.00006613756321437934, -0.0000016533902205465252, 4.1381367970572385e-8,
];
const TWO_OVER_THREE_LN_2 = 0.9617966939259756;
const TWO_OVER_THREE_LN_2_SPLIT: Split = [0.9617967009544373, -7.028461650952758e-9];
const LOG2_OF_ONE_AND_A_HALF: Split = [0.5849624872207642, 1.350039202129749e-8];
const LN_2: Split = [0.6931471824645996, -1.904654299957768e-9];

const FRACTION_BITS = 20;
const HIGH_WORD_OF_ONE = 0x3ff00000;
/** The fractions of the square roots of 1.5 and of 3, which divide the range between the centres 1, 1.5 and 2. */
const [FIRST_DIVIDE, SECOND_DIVIDE] = [0x3988e, 0xbb67a];

function polynomial(coefficients: readonly number[], x: number): number {
  return coefficients.reduceRight((sum, coefficient) => coefficient + x * sum);
}

/** The logarithm to base 2 of `value / centre`, from the series in (value - centre) / (value + centre). */
function log2NearCentre(value: number, centre: number): Split {
  const reciprocal = 1 / (value + centre);
  const ratio = (value - centre) * reciprocal;
  const ratioHead = leadingBits(ratio);
  const sumHead = withHighWord(0, ((highWord(value) >> 1) | 0x20000000) + 0x80000 + (centre === 1 ? 0 : 1 << 18));
  const ratioTail = reciprocal * (value - centre - ratioHead * sumHead - ratioHead * (value - (sumHead - centre)));
  const square = ratio * ratio;
  const rest = square * square * polynomial(LOG_SERIES, square) + ratioTail * (ratioHead + ratio);
  const seriesHead = leadingBits(3 + ratioHead * ratioHead + rest);
  const seriesTail = rest - (seriesHead - 3 - ratioHead * ratioHead);
  const [large, small] = [ratioHead * seriesHead, ratioTail * seriesHead + seriesTail * ratio];
  const head = leadingBits(large + small);
  const [factorHead, factorTail] = TWO_OVER_THREE_LN_2_SPLIT;
  return [factorHead * head, factorTail * head + (small - (head - large)) * TWO_OVER_THREE_LN_2];
}

function log2(value: number): Split {
  const fraction = highWord(value) & (2 ** FRACTION_BITS - 1);
  const carry = fraction >= SECOND_DIVIDE ? 1 : 0;
  const exponent = (highWord(value) >> FRACTION_BITS) - 1023 + carry;
  const isMiddle = fraction > FIRST_DIVIDE && carry === 0;
  const reduced = withHighWord(value, (fraction | HIGH_WORD_OF_ONE) - (carry << FRACTION_BITS));
  const [nearHead, nearTail] = log2NearCentre(reduced, isMiddle ? 1.5 : 1);
  const [centreHead, centreTail] = isMiddle ? LOG2_OF_ONE_AND_A_HALF : [0, 0];
  const tail = nearTail + centreTail;
  const head = leadingBits(nearHead + tail + centreHead + exponent);
  return [head, tail - (head - exponent - centreHead - nearHead)];
}

function exp2([givenHead, tail]: Split): number {
  const total = givenHead + tail;
  const whole = Math.abs(leadingBits(total)) > 0.5 ? Math.sign(total) * Math.round(Math.abs(total)) : 0;
  const head = givenHead - whole;
  const leading = leadingBits(tail + head);
  const [large, small] = [leading * LN_2[0], (tail - (leading - head)) * Math.LN2 + leading * LN_2[1]];
  const power = large + small;
  const lost = small - (power - large);
  const series = power - power * power * polynomial(EXP_SERIES, power * power);
  const result = 1 - ((power * series) / (series - 2) - (lost + power * lost) - power);
  return withHighWord(result, highWord(result) + (whole << FRACTION_BITS));
}

export function pow(base: number, exponent: number): number {
  if (exponent === 2) return base * base;
  if (exponent === -1) return 1 / base;
  if (exponent === 0.5 && base > 0) return Math.sqrt(base);
  const estimate = base ** exponent;
  // The special cases are the same in both languages. So, nearly, are the results at the edge of the range.
  const isOrdinary = [base, estimate].every((value) => Math.abs(value) > 1e-307 && Math.abs(value) < 1e308);
  if (!isOrdinary || exponent === 1 || Math.abs(exponent) > 2 ** 31) return estimate;
  const [logHead, logTail] = log2(Math.abs(base));
  const exponentHead = leadingBits(exponent);
  return Math.sign(estimate) * exp2([exponentHead * logHead, (exponent - exponentHead) * logHead + exponent * logTail]);
}
