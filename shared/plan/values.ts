import type { Scalar } from './expression';
import type { FieldType } from './plan';

const DECIMAL = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?$/;

function toNumber(value: Scalar): number {
  if (typeof value !== 'string') return Number(value);
  const text = value.trim().toLowerCase();
  if (text === 'true' || text === 'false') return Number(text === 'true');
  return DECIMAL.test(text) ? Number(text) : NaN;
}

/** A value from a project or a model as a value of a field's type, or undefined if it is not one. */
export function asType(value: Scalar, type: FieldType): Scalar | undefined {
  if (type === 'string') return String(value);
  const number = toNumber(value);
  if (Number.isNaN(number)) return undefined;
  if (type === 'boolean') return number === 0 || number === 1 ? number === 1 : undefined;
  if (type === 'integer') return Number.isInteger(number) ? number : undefined;
  return type === 'float' ? Math.fround(number) : number;
}
