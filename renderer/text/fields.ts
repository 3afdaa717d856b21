import type { Scalar } from '../../shared/plan/expression';
import type { FieldType } from '../../shared/plan/plan';
import type { FieldView } from '../../shared/session/views';
import { countOf } from './numbers';

export function isNumeric(type: FieldType): boolean {
  return type !== 'string' && type !== 'boolean';
}

/** As it would stand in a file, with no separators, and rounded to what a float can hold. */
export function formatValue(value: Scalar): string {
  return String(typeof value === 'number' && !Number.isInteger(value) ? Number(value.toPrecision(7)) : value);
}

export function describeUse({ used, use: { numericSplits, setSplits, weights } }: FieldView): string {
  if (!used) return 'Not used';
  const uses = [
    numericSplits > 0 && countOf(numericSplits, 'threshold split'),
    setSplits > 0 && countOf(setSplits, 'category split'),
    weights > 0 && countOf(weights, 'weight'),
  ];
  return uses.filter(Boolean).join(', ') || 'In checks or formulas';
}

/** What every item has in common, if they agree. */
export function common<T, V>(items: readonly T[], valueOf: (item: T) => V): V | undefined {
  const values = items.map(valueOf);
  return new Set(values.map((value) => JSON.stringify(value))).size === 1 ? values[0] : undefined;
}
