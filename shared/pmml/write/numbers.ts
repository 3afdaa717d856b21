import { shortest } from '../../float32';

/** The largest value that engines hold in each type. */
export const WIDEST = { integer: 2 ** 31 - 1, float: 3.4028234e38, double: Number.MAX_VALUE };

/** Few digits that still read back as the same float32. */
export function float32Text(value: number): string {
  return String(shortest(Math.fround(value), 7));
}

/** Every digit of a number that has few binary ones. Undefined where there may be more than JavaScript can print. */
export function exactText(value: number): string | undefined {
  if (Math.abs(value) < 1e-20) return undefined;
  return value.toPrecision(100).replace(/\.?0+(?=e|$)/, '');
}
