// Reads plain numbers straight from bytes, correctly rounded, without making a string of each.
import { LOWER_E, MINUS, PLUS, ZERO } from '../text/ascii';
import { POWERS, productError } from './exact-arithmetic';

/** Any whole number of this many digits is exact in a double, so one division rounds it correctly. */
const EXACT_DIGITS = 15;

/**
 * `(head * 10^tailDigits + tail) / 10^scale` in twice a double's precision, which serves the 17 digits that Python
 * and Java print. NaN where that is too near halfway between two doubles to tell.
 */
function divideLong(head: number, tail: number, tailDigits: number, scale: number): number {
  const shift = POWERS[tailDigits]!;
  const divisor = POWERS[scale]!;
  const high = head * shift;
  const low = productError(head, shift) + tail;
  const quotient = (high + low) / divisor;
  const correction = (high - quotient * divisor - productError(quotient, divisor) + low) / divisor;
  const margin = quotient * 2 ** -80;
  const value = quotient + (correction - margin);
  return value === quotient + (correction + margin) ? value : NaN;
}

/** The magnitude of the digits in `bytes[start, end)`, times ten to `exponent`. */
function longNumber(bytes: Buffer, start: number, end: number, exponent: number): number {
  let head = 0;
  let tail = 0;
  let tailDigits = 0;
  for (let at = start; at < end; at++) {
    const digit = bytes[at]! - ZERO;
    if (digit < 0) continue;
    if (head < 1e14) head = head * 10 + digit;
    else {
      tail = tail * 10 + digit;
      tailDigits++;
    }
  }
  let value = NaN;
  if (tailDigits === 0 && Math.abs(exponent) < POWERS.length) {
    value = exponent < 0 ? head / POWERS[-exponent]! : head * POWERS[exponent]!;
  } else if (tailDigits <= 5 && exponent <= 0 && -exponent < POWERS.length) {
    value = divideLong(head, tail, tailDigits, -exponent);
  }
  return Number.isNaN(value) ? Number(`${bytes.toString('latin1', start, end).replace(/\D/, '')}e${exponent}`) : value;
}

/** Finishes a number that has many digits or an exponent. Its digits are `bytes[start, end)`. */
function readRest(bytes: Buffer, start: number, end: number, scale: number, out: Float64Array, index: number): number {
  let exponent = 0;
  let after = end;
  if ((bytes[end]! | 0x20) === LOWER_E) {
    const sign = bytes[end + 1];
    const first = sign === PLUS || sign === MINUS ? end + 2 : end + 1;
    let at = first;
    for (; at < first + 9 && (bytes[at]! - ZERO) >>> 0 < 10; at++) exponent = exponent * 10 + bytes[at]! - ZERO;
    if (at > first) after = at;
    if (sign === MINUS) exponent = -exponent;
  }
  out[index] = longNumber(bytes, start, end, exponent - scale);
  return after;
}

/**
 * Reads the number at `start` into `out[index]` and returns the position after it, or NaN and `start` if there is none.
 * The caller checks that the cell ends there. `mark` is the byte of the decimal mark. The bytes end with a line end.
 */
export function readNumber(bytes: Buffer, start: number, mark: number, out: Float64Array, index: number): number {
  const sign = bytes[start]!;
  // Signs come at random, so they are handled without a branch.
  const negative = +(sign === MINUS);
  const first = start + (negative | +(sign === PLUS));
  let at = first;
  let whole = 0;
  let digit = bytes[at]! - ZERO;
  for (; digit >>> 0 < 10; digit = bytes[++at]! - ZERO) whole = whole * 10 + digit;
  let digits = at - first;
  let scale = 0;
  if (digit === mark - ZERO) {
    const fraction = ++at;
    for (digit = bytes[at]! - ZERO; digit >>> 0 < 10; digit = bytes[++at]! - ZERO) whole = whole * 10 + digit;
    scale = at - fraction;
    digits += scale;
  }
  if (digits === 0) {
    out[index] = NaN;
    return start;
  }
  if (digits <= EXACT_DIGITS && ((digit + ZERO) | 0x20) !== LOWER_E) {
    out[index] = (whole / POWERS[scale]!) * (1 - 2 * negative);
  } else {
    at = readRest(bytes, first, at, scale, out, index);
    out[index]! *= 1 - 2 * negative;
  }
  return at;
}
