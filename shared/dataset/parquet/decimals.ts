// Decimals with every digit. The library would give doubles, which cut a long key and make "0.1" of the level "0.10".
import type { SchemaElement } from 'hyparquet';
import { asBuffer } from '../../as-buffer';
import type { DecimalDigits } from '../dataset';

/** A double holds every decimal of fewer digits, and one division by a power of ten up to 1e22 rounds it rightly. */
const EXACT = { below: 1e15, scale: 22 };

export function digitsOf({ converted_type, precision = 0, scale = 0 }: SchemaElement): DecimalDigits | undefined {
  return converted_type === 'DECIMAL' ? { precision, scale } : undefined;
}

/** Changes a decimal's schema so that the library gives its digits as a whole number, or as the bytes of one. */
export function leaveUnscaled(element: SchemaElement): void {
  if (!digitsOf(element)) return;
  element.scale = 0;
  // Bytes of varying length would be taken for text, so they still go through a double.
  if (element.type !== 'BYTE_ARRAY') element.converted_type = element.logical_type = undefined;
}

type Unscaled = number | bigint | null;

function unscaledOf(value: unknown): Unscaled {
  if (!(value instanceof Uint8Array)) return (value as Unscaled | undefined) ?? null;
  return BigInt.asIntN(value.length * 8, BigInt(`0x0${asBuffer(value).toString('hex')}`));
}

function textOf(unscaled: number | bigint, scale: number): string {
  const digits = String(BigInt(unscaled < 0 ? -unscaled : unscaled)).padStart(scale + 1, '0');
  return `${unscaled < 0 ? '-' : ''}${scale ? `${digits.slice(0, -scale)}.${digits.slice(-scale)}` : digits}`;
}

/** As numbers where `toFixed` gives their text back, and otherwise as text. */
export function storeDecimals(pages: ArrayLike<unknown>[], scale: number): Float64Array | (string | null)[] {
  const values = pages.flatMap((page) => Array.from(page, unscaledOf));
  if (scale > EXACT.scale || values.some((value) => Math.abs(Number(value)) >= EXACT.below)) {
    return values.map((value) => (value === null ? null : textOf(value, scale)));
  }
  const divisor = Number(`1e${scale}`);
  return Float64Array.from(values, (value) => Number(value ?? NaN) / divisor);
}
