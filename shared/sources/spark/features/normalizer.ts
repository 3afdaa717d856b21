import { call, coalesce, divide, max, multiply, sum, when } from '../../../plan/compose';
import type { Expr } from '../../../plan/expression';
import type { Scope } from '../frame/scope';
import { isZero, mapSlots, slotsOf } from '../frame/vector';
import { columnwise } from '../stage';
import type { StageReader } from '../stage';

function normOf(scope: Scope, values: Expr[], p: number): Expr {
  if (p === 2) return call('sqrt', sum(values.map((value) => multiply(value, value))));
  const sizes = values.map((value) => call('abs', value));
  if (p === 1) return sum(sizes);
  // Spark's search for the largest passes over NaN.
  if (p === Infinity) return max(sizes.map((size) => (scope.canBeMissing(size) ? coalesce(size, 0) : size)));
  return call('pow', sum(sizes.map((size) => call('pow', size, p))), 1 / p);
}

export const normalizer: StageReader = (saved) => {
  const p = saved.number('p', 2);
  return columnwise(saved.columnPairs(), (frame, { input, output }, { size }) => {
    const { scope } = frame;
    const vector = frame.vector(input, size);
    const values = slotsOf(vector);
    const norm = scope.derive(`norm(${input})`, normOf(scope, values, p));
    const divisor = scope.derive(`divisor(${input})`, when(isZero(norm), 1, norm));
    const spoils = values.some((value) => scope.canBeMissing(value));
    return mapSlots(scope, vector, { name: output, operation: 'normalized' }, (value, index) => {
      const share = divide(value, divisor);
      return spoils ? when(vector.storage.absent(index), 0, share) : scope.assumePresent(share);
    });
  });
};
