// Stages that shift and stretch each slot on its own. The order of operations is Spark's, which decides the last bit.
import * as z from 'zod';
import { add, constant, divide, missing, multiply, subtract, when } from '../../../plan/compose';
import type { Expr } from '../../../plan/expression';
import type { Scope } from '../frame/scope';
import { mapSlots } from '../frame/vector';
import type { VectorRecipe } from '../frame/vector';
import { savedVector } from '../saved/linalg';
import type { SavedStage } from '../saved/saved-stage';
import { columnwise } from '../stage';
import type { Stage, StageReader } from '../stage';

interface Scaling {
  /** The saved vectors, with an entry for each slot. */
  vectors: [Float64Array, ...Float64Array[]];
  /** By default, as the input is stored. */
  storage?: VectorRecipe['storage'];
  scale(value: Expr, index: number, scope: Scope): Expr;
}

function scaler(saved: SavedStage, { vectors, storage, scale }: Scaling): Stage {
  const size = vectors[0].length;
  if (vectors.some(({ length }) => length !== size)) saved.damaged('Its saved vectors differ in size.');
  return columnwise(saved.columnPairs(), (frame, { input, output }) => {
    const recipe = { name: output, operation: 'scaled', ...(storage && { storage }) };
    return mapSlots(frame.scope, frame.vector(input, size), recipe, (value, index) => scale(value, index, frame.scope));
  });
}

/** A slot that was constant in training gives one number, but NaN stays NaN. */
function flat(scope: Scope, value: Expr, result: number): Expr {
  return when(scope.isMissing(value), missing(), result);
}

function times(scope: Scope, value: Expr, factor: number): Expr {
  return factor === 0 ? flat(scope, value, 0) : multiply(value, factor);
}

function standardiser(saved: SavedStage, centre: Float64Array, spread: Float64Array, flags: [boolean, boolean]): Stage {
  const [centres, scales] = flags;
  const zeroesNaN = centres && !saved.since(3);
  return scaler(saved, {
    vectors: [centre, spread],
    storage: centres ? 'dense' : undefined,
    scale(value, index, scope) {
      const shifted = centres ? subtract(value, centre[index]!) : value;
      if (!scales) return shifted;
      if (spread[index] !== 0) return multiply(shifted, 1 / spread[index]!);
      return zeroesNaN ? constant(0) : flat(scope, value, 0);
    },
  });
}

export const standardScalerModel: StageReader = (saved) => {
  const { mean, std } = saved.row(z.object({ mean: savedVector, std: savedVector }));
  return standardiser(saved, mean, std, [saved.flag('withMean', false), saved.flag('withStd', true)]);
};

export const robustScalerModel: StageReader = (saved) => {
  const { median, range } = saved.row(z.object({ median: savedVector, range: savedVector }));
  return standardiser(saved, median, range, [saved.flag('withCentering', false), saved.flag('withScaling', true)]);
};

export const minMaxScalerModel: StageReader = (saved) => {
  const { originalMin, originalMax } = saved.row(z.object({ originalMin: savedVector, originalMax: savedVector }));
  const [min, max] = [saved.number('min', 0), saved.number('max', 1)];
  return scaler(saved, {
    vectors: [originalMin, originalMax],
    storage: saved.since(3) ? 'compressed' : 'dense',
    scale(value, index, scope) {
      const range = originalMax[index]! - originalMin[index]!;
      if (range === 0) return flat(scope, value, saved.since(3) ? (min + max) / 2 : 0.5 * (max - min) + min);
      const shifted = subtract(value, originalMin[index]!);
      const stretched = saved.since(3)
        ? multiply(shifted, (max - min) / range)
        : multiply(divide(shifted, range), max - min);
      return add(stretched, min);
    },
  });
};

export const maxAbsScalerModel: StageReader = (saved) => {
  const { maxAbs } = saved.row(z.object({ maxAbs: savedVector }));
  return scaler(saved, {
    vectors: [maxAbs],
    scale(value, index) {
      const largest = maxAbs[index] || 1;
      return saved.since(3) ? multiply(value, 1 / largest) : divide(value, largest);
    },
  });
};

export const elementwiseProduct: StageReader = (saved) => {
  const factors = saved.param('scalingVec', savedVector);
  return scaler(saved, { vectors: [factors], scale: (value, index, scope) => times(scope, value, factors[index]!) });
};
