import {
  divideRounded,
  exactOfDouble,
  magnitudeOf,
  powerOfTen,
  remember,
  rescale,
  UnsupportedError,
  type DataType,
  type ExactNumber,
} from '@gemline/expr';
import { scaleOf } from '../../columns';

/** The part of Java's `DecimalFormat` that the preview has. */
interface NumberPattern {
  readonly prefix: string;
  readonly suffix: string;
  readonly minWholeDigits: number;
  /** 0 for no grouping. */
  readonly groupSize: number;
  readonly minScale: number;
  readonly maxScale: number;
}

const AFFIX = String.raw`[^#0-9,.;%‰¤'E-]*`;
const PATTERN = new RegExp(String.raw`^(${AFFIX})([#,]*[0,]*(?<=[#0]))(?:\.(?=[0#])(0*)(#*))?(${AFFIX})$`);
/** Beyond this Java treats doubles and decimals differently. */
const MAX_SCALE = 340;

const readPattern = remember((pattern): NumberPattern => {
  const match = PATTERN.exec(pattern);
  if (!match) throw new UnsupportedError(`The preview cannot format a number with the pattern '${pattern}'.`);
  const [, prefix, whole, required = '', optional = '', suffix] = match;
  const zeros = whole.replace(/[#,]/g, '').length;
  return {
    prefix,
    suffix,
    // Java reads `#.##` as `0.##`.
    minWholeDigits: zeros === 0 && required === '' && optional !== '' ? 1 : zeros,
    groupSize: whole.includes(',') ? whole.length - whole.lastIndexOf(',') - 1 : 0,
    minScale: required.length,
    maxScale: required.length + optional.length,
  };
});

function patternFor(format: number | string): NumberPattern {
  if (typeof format === 'string') return readPattern(format || '#,##0');
  if (format > MAX_SCALE) throw new UnsupportedError(`The preview formats at most ${MAX_SCALE} decimals.`);
  return { ...readPattern('#,##0'), minScale: format, maxScale: format };
}

/** Java rounds the digits that it would print, and settles a tie among them by the exact binary value. */
function roundDouble(magnitude: number, scale: number): bigint {
  const printed = exactOfDouble(magnitude);
  if (printed.scale <= scale || Number.isInteger(magnitude)) return rescale(printed.unscaled, printed.scale, scale);
  // Java takes the zero of a spelling such as 5.0E-4 for a digit, and then never rounds up.
  if (printed.unscaled === 50n && printed.scale === scale + 2) return 0n;
  let [whole, halvings] = [magnitude, 0n];
  for (; !Number.isInteger(whole); halvings++) whole *= 2;
  return divideRounded(BigInt(whole) * powerOfTen(scale), 1n << halvings, 'halfEven');
}

function layOut({ unscaled, scale }: ExactNumber, pattern: NumberPattern): string {
  const digits = (unscaled === 0n ? '' : String(unscaled)).padStart(scale + pattern.minWholeDigits, '0');
  const whole = digits.slice(0, digits.length - scale);
  const fraction = digits.slice(whole.length).replace(/0+$/, '').padEnd(pattern.minScale, '0');
  const grouped = pattern.groupSize
    ? whole.replace(new RegExp(`\\B(?=(\\d{${pattern.groupSize}})+$)`, 'g'), ',')
    : whole;
  return fraction === '' ? grouped || '0' : `${grouped}.${fraction}`;
}

/** Rounds half to even. A negative number keeps its sign even when it rounds to zero. */
export function formatNumber(value: number | bigint, type: DataType, format: number | string): string | null {
  if (typeof format === 'number' && format < 0) return null;
  const pattern = patternFor(format);
  if (Number.isNaN(value)) return 'NaN';
  const sign = value < 0 || Object.is(value, -0) ? '-' : '';
  if (value === Infinity || value === -Infinity) return `${sign}${pattern.prefix}∞${pattern.suffix}`;
  const scale = pattern.maxScale;
  const unscaled =
    typeof value === 'number'
      ? roundDouble(Math.abs(value), scale)
      : rescale(magnitudeOf(value), scaleOf(type), scale, 'halfEven');
  return sign + pattern.prefix + layOut({ unscaled, scale }, pattern) + pattern.suffix;
}
