import * as z from 'zod';
import { range } from '../../../lists';
import { isPresent, multiply, when } from '../../../plan/compose';
import type { Expr } from '../../../plan/expression';
import { both, either, fieldsOf, NEVER } from '../frame/column';
import type { Scope } from '../frame/scope';
import { isZero, vectorColumn } from '../frame/vector';
import type { VectorColumn } from '../frame/vector';
import { columnwise } from '../stage';
import type { StageReader } from '../stage';

/** How many terms of at most this degree some variables have, the constant included. */
function termCount(variables: number, degree: number): number {
  return range(degree).reduce((count, step) => (count * (variables + step + 1)) / (step + 1), 1);
}

/** The slots that a term multiplies, last first. Terms are ordered by the last slot's power, then the one before… */
export function factorsOf(term: number, size: number, degree: number): number[] {
  const factors: number[] = [];
  let rest = term + 1;
  for (let slot = size - 1; slot >= 0; slot--) {
    while (rest >= termCount(slot, degree - factors.length)) {
      rest -= termCount(slot, degree - factors.length);
      factors.push(slot);
    }
  }
  return factors;
}

/** Spark stops multiplying at a zero and never visits an absent slot, so NaN does not always spread. */
function product(scope: Scope, vector: VectorColumn, factors: number[]): Expr {
  const values = factors.map(vector.slot);
  const plain = values.reduce((soFar, value) => multiply(soFar, value));
  if (values.length === 1 || !scope.canBeMissing(plain)) return plain;
  const anyAbsent = [...new Set(factors)].map((index) => vector.storage.absent(index)).reduce(either);
  const stops = values.reduceRight(
    (later, value) => either(isZero(value), both(isPresent(value), later)),
    NEVER as Expr,
  );
  return when(either(anyAbsent, stops), 0, plain);
}

export const polynomialExpansion: StageReader = (saved) => {
  const degree = saved.param('degree', z.int().min(1).max(100), 2);
  return columnwise(saved.columnPairs(), (frame, { input, output }, usage) => {
    const expands = (size: number): number => termCount(size, degree) - 1;
    let inputSize = 1;
    while (expands(inputSize) < (usage.size ?? 0)) inputSize++;
    const vector = frame.vector(input, undefined, usage.size ? { leastSize: inputSize } : {});
    const { sparse, assumed } = vector.storage;
    const expanded: VectorColumn = vectorColumn(frame.scope, {
      name: output,
      size: expands(vector.size),
      fields: vector.fields,
      slot: (term) => product(frame.scope, vector, factorsOf(term, vector.size, degree)),
      attribute(term) {
        const factors = factorsOf(term, vector.size, degree).reverse().map(vector.attribute);
        return { label: factors.map(({ label }) => label).join('*'), fields: fieldsOf(factors) };
      },
      storage: { sparse, assumed, absent: (term) => both(sparse(), isZero(expanded.slot(term))) },
    });
    return expanded;
  });
};
