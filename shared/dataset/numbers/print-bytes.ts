// Prints a double straight into bytes, digit for digit as String() does. Whatever is delicate is left to String().
import { MINUS, POINT, ZERO } from '../text/ascii';
import { POWERS, productError } from './exact-arithmetic';

/** Room for any double. */
export const MOST_NUMBER_BYTES = 32;
/** Far more than the rounding error of the sums below, in units of the 17th digit. */
const MARGIN = 1e-6;

const bits = new DataView(new ArrayBuffer(8));
/** Half the gap between two doubles, by their biased exponent. */
const HALF_GAPS = Float64Array.from({ length: 2048 }, (_, exponent) => 2 ** (exponent - 1023 - 53));
const digits = new Uint8Array(17);

function putDigits(whole: number, start: number, end: number): void {
  for (let at = end - 1, rest = whole | 0; at >= start; at--) {
    const next = (rest / 10) | 0;
    digits[at] = ZERO + rest - 10 * next;
    rest = next;
  }
}

/** Of 15, 16 and 17 digits, rounds `exact` to the fewest that stay within `reach` of it. NaN if that is a close call. */
function shortest(exact: number, reach: number): number {
  for (let unit = 100; unit >= 1; unit /= 10) {
    const rounded = Math.floor(exact / unit + 0.5) * unit;
    const distance = Math.abs(rounded - exact);
    if (distance < reach + MARGIN) return distance < Math.min(reach, unit / 2) - MARGIN ? rounded : NaN;
  }
  return NaN;
}

/** Fills `digits` for a positive `size`, and returns how many come before the point, or NaN if it could not. */
function findDigits(size: number): number {
  if (!(size >= 1e-6 && size < 1e15)) return NaN;
  bits.setFloat64(0, size);
  const head = bits.getUint32(0);
  // Below a power of two the gap is half as wide.
  if ((head & 0xfffff) === 0 && bits.getUint32(4) === 0) return NaN;
  let scale = 16;
  while (scale < 22 && size * POWERS[scale]! < 1e16) scale++;
  while (size * POWERS[scale]! >= 1e17) scale--;
  const scaled = size * POWERS[scale]!;
  const upper = Math.floor(scaled / 1e8);
  const exact = scaled - upper * 1e8 + productError(size, POWERS[scale]!);
  const lower = shortest(exact, HALF_GAPS[head >>> 20]! * POWERS[scale]!);
  const carry = Math.floor(lower / 1e8);
  if (!(upper + carry >= 1e8 && upper + carry < 1e9)) return NaN;
  putDigits(upper + carry, 0, 9);
  putDigits(lower - carry * 1e8, 9, 17);
  return 17 - scale;
}

/** Returns the position after the number. */
export function printNumber(value: number, bytes: Buffer, start: number): number {
  const point = findDigits(Math.abs(value));
  if (Number.isNaN(point)) return start + bytes.write(String(value), start, 'latin1');
  let at = start;
  let count = digits.length;
  while (count > point && digits[count - 1] === ZERO) count--;
  if (value < 0) bytes[at++] = MINUS;
  for (let place = Math.min(0, point - 1); place < count; place++) {
    if (place === point) bytes[at++] = POINT;
    bytes[at++] = place < 0 ? ZERO : digits[place]!;
  }
  return at;
}
