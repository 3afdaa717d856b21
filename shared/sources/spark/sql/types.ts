// Spark's types, and which of them wins where two meet.
import type { Expr, ValueType } from '../../../plan/expression';
import { NEVER } from '../frame/column';

export interface IntegerType {
  name: 'integer';
  bits: number;
  /** The precision of the decimal that it widens to. */
  digits: number;
  /** The same for a literal, which in arithmetic is no wider than it must be. */
  literalDigits?: number;
}

/** Held as the nearest double, and rounded to its scale after each operation. That is exact up to 15 digits. */
export interface DecimalType {
  name: 'decimal';
  precision: number;
  scale: number;
}

export type SqlType = IntegerType | DecimalType | { name: 'null' | 'boolean' | 'string' | 'float' | 'double' };

export interface Value {
  type: SqlType;
  /** Missing for null and for NaN. */
  value: Expr;
  /** Where the value is missing, whether it is NaN. */
  missingIsNaN: Expr;
}

export const NULL: SqlType = { name: 'null' };
export const BOOLEAN: SqlType = { name: 'boolean' };
export const STRING: SqlType = { name: 'string' };
export const FLOAT: SqlType = { name: 'float' };
export const DOUBLE: SqlType = { name: 'double' };
export const TINYINT: IntegerType = { name: 'integer', bits: 8, digits: 3 };
export const SMALLINT: IntegerType = { name: 'integer', bits: 16, digits: 5 };
export const INT: IntegerType = { name: 'integer', bits: 32, digits: 10 };
export const BIGINT: IntegerType = { name: 'integer', bits: 64, digits: 20 };
/** Spark does not save whether a column was INT or BIGINT. It is taken for an INT that does not overflow. */
export const INTEGER_COLUMN: IntegerType = { name: 'integer', bits: 64, digits: 10 };

export const MOST_DIGITS = 38;
const LEAST_SCALE = 6;

export function typed(type: SqlType, value: Expr, missingIsNaN: Expr = NEVER): Value {
  return { type, value, missingIsNaN: isFloating(type) ? missingIsNaN : NEVER };
}

export function isFloating({ name }: SqlType): boolean {
  return name === 'float' || name === 'double';
}

export function isExact(type: SqlType): type is IntegerType | DecimalType {
  return type.name === 'integer' || type.name === 'decimal';
}

export function isNumeric(type: SqlType): boolean {
  return isFloating(type) || isExact(type);
}

export function planType({ name }: SqlType): ValueType {
  return name === 'string' || name === 'boolean' ? name : 'number';
}

/** Past 38 digits Spark gives up decimal places, but keeps six. */
export function decimal(precision: number, scale: number): DecimalType {
  if (precision <= MOST_DIGITS) return { name: 'decimal', precision, scale };
  const kept = Math.max(MOST_DIGITS - (precision - scale), Math.min(scale, LEAST_SCALE));
  return { name: 'decimal', precision: MOST_DIGITS, scale: kept };
}

export function asDecimal(type: IntegerType | DecimalType): DecimalType {
  return type.name === 'decimal' ? type : decimal(type.digits, 0);
}

export function widerNumber(a: SqlType, b: SqlType, ansi: boolean): SqlType {
  if (a.name === 'integer' && b.name === 'integer') {
    return { name: 'integer', bits: Math.max(a.bits, b.bits), digits: Math.max(a.digits, b.digits) };
  }
  if (isExact(a) && isExact(b)) {
    const [x, y] = [asDecimal(a), asDecimal(b)];
    const scale = Math.max(x.scale, y.scale);
    return decimal(Math.min(MOST_DIGITS, Math.max(x.precision - x.scale, y.precision - y.scale) + scale), scale);
  }
  const fitsFloat = ({ name }: SqlType): boolean => name === 'float' || (name === 'integer' && !ansi);
  return fitsFloat(a) && fitsFloat(b) ? FLOAT : DOUBLE;
}
