/**
 * The digits that Java 17 prints for a float or a double. They read back to the same number, but are not always the
 * fewest that do: 2e23 prints as 1.9999999999999998E23. They show in casts to string and to decimal, and in `round`.
 * The method is that of OpenJDK's `FloatingDecimal`: see NOTICE.md.
 */
export interface Digits {
  readonly digits: string;
  /** Of the first digit. */
  readonly exponent: number;
}

export interface BinaryFormat {
  readonly bits: number;
  readonly smallestExponent: number;
}

export const DOUBLE_FORMAT: BinaryFormat = { bits: 53, smallestExponent: -1074 };
export const FLOAT_FORMAT: BinaryFormat = { bits: 24, smallestExponent: -149 };

/** `odd` times two to the `twos`. Its neighbours are two to the `spacing` away. */
interface Binary {
  readonly odd: bigint;
  readonly twos: number;
  readonly topBit: number;
  readonly spacing: number;
}

const view = new DataView(new ArrayBuffer(8));

function bitLength(value: bigint): number {
  return value.toString(2).length;
}

function decompose(value: number, format: BinaryFormat): Binary {
  view.setFloat64(0, value);
  const biased = view.getUint16(0) >> 4;
  const significand = BigInt.asUintN(52, view.getBigUint64(0)) | (biased > 0 ? 1n << 52n : 0n);
  const zeros = bitLength(significand & -significand) - 1;
  const odd = significand >> BigInt(zeros);
  const twos = Math.max(biased, 1) - 1075 + zeros;
  const topBit = twos + bitLength(odd) - 1;
  return { odd, twos, topBit, spacing: Math.max(topBit - format.bits + 1, format.smallestExponent) };
}

function digitsOf(whole: bigint, lastExponent: number): Digits {
  const text = whole.toString();
  return { digits: text.replace(/0+$/, ''), exponent: lastExponent + text.length - 1 };
}

/** A whole number that fits a long is printed in full, but for the digits far below its spacing. */
function wholeNumberDigits({ odd, twos, spacing }: Binary): Digits {
  const dropped = spacing > 2 ? Math.floor((spacing - 2) * Math.log10(2)) : 0;
  const unit = 10n ** BigInt(dropped);
  return digitsOf(((odd << BigInt(twos)) + unit / 2n) / unit, dropped);
}

function estimateExponent({ odd, topBit }: Binary): number {
  const significand = Number(odd) / 2 ** (bitLength(odd) - 1);
  return Math.floor((significand - 1.5) * 0.289529654 + 0.176091259 + topBit * 0.301029995663981);
}

/** The number is `rest / unit` times ten to the exponent, and anything within `margin` of `rest` reads back to it. */
interface Fraction {
  readonly rest: bigint;
  readonly unit: bigint;
  readonly margin: bigint;
  /** Where Java computes in an int or a long, whose overflow shows in the last digit. */
  readonly wordBits?: number;
}

function scaleToFraction({ odd, twos, spacing }: Binary, exponent: number): Fraction {
  const [restFives, unitFives] = [Math.max(0, -exponent), Math.max(0, exponent)];
  const exponents = [twos + restFives, unitFives, spacing - (odd === 1n ? 2 : 1) + restFives];
  const [restTwos, unitTwos, marginTwos] = exponents.map((each) => each - Math.min(...exponents));
  const bitsOfFives = (count: number): number => (count === 0 ? 0 : bitLength(5n ** BigInt(count)));
  const needed = Math.max(
    bitLength(odd) + restTwos + bitsOfFives(restFives),
    unitTwos + 1 + bitsOfFives(unitFives + 1),
  );
  return {
    rest: (odd * 5n ** BigInt(restFives)) << BigInt(restTwos),
    unit: (5n ** BigInt(unitFives)) << BigInt(unitTwos),
    margin: (5n ** BigInt(restFives)) << BigInt(marginTwos),
    wordBits: [32, 64].find((bits) => needed < bits),
  };
}

/** Steele and White's method: one digit at a time, until rounding down or up stays within the margin. */
function generateDigits(binary: Binary): Digits {
  const estimate = estimateExponent(binary);
  const fraction = scaleToFraction(binary, estimate);
  const { unit, wordBits } = fraction;
  const wrap = (value: bigint): bigint => (wordBits ? BigInt.asIntN(wordBits, value) : value);
  let { rest, margin } = fraction;
  let whole = 0n;
  for (let count = 0; ; count++) {
    whole = whole * 10n + rest / unit;
    rest = (rest % unit) * 10n;
    margin = wrap(margin * 10n);
    const overflowed = count > 0 && margin <= 0n;
    const mayRoundDown = overflowed || rest < margin;
    const mayRoundUp = overflowed || (wordBits ? wrap(rest + margin) > unit * 10n : rest + margin >= unit * 10n);
    const firstExponent = whole === 0n && !mayRoundUp ? estimate - 1 : estimate;
    const needsSecondDigit = count === 0 && (firstExponent < -3 || firstExponent >= 8);
    if (needsSecondDigit || !(mayRoundDown || mayRoundUp)) continue;
    const pastHalf = wrap(rest * 2n - unit * 10n);
    const isNearerAbove = pastHalf > 0n || (pastHalf === 0n && whole % 2n === 1n);
    return digitsOf(mayRoundUp && (!mayRoundDown || isNearerAbove) ? whole + 1n : whole, estimate - count);
  }
}

/** For a finite number above zero. */
export function javaDigits(value: number, format: BinaryFormat): Digits {
  const binary = decompose(value, format);
  return binary.twos >= 0 && binary.topBit <= 62 ? wholeNumberDigits(binary) : generateDigits(binary);
}
