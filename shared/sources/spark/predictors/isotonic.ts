import * as z from 'zod';
import { interpolate, isConstant, when } from '../../../plan/compose';
import { doubleAbove, doubleBelow } from '../../../plan/thresholds';
import { isNull } from '../frame/column';
import type { Frame } from '../frame/frame';
import { vectorColumn } from '../frame/vector';
import type { VectorColumn } from '../frame/vector';
import { count, double, listOf } from '../saved/linalg';
import type { StageReader } from '../stage';
import { predictorStage } from './predictor';

/** The position that Java's binary search finds, which is what decides among equal boundaries. */
function search(boundaries: number[], x: number): number {
  for (let low = 0, high = boundaries.length - 1; low <= high;) {
    const middle = (low + high) >>> 1;
    if (boundaries[middle] === x) return middle;
    if (boundaries[middle]! < x) low = middle + 1;
    else high = middle - 1;
  }
  return -1;
}

/** Before 3.4 a boundary can repeat, making a step. That becomes a slope between neighbouring doubles. */
function risingPoints(boundaries: number[], predictions: number[]): [number, number][] {
  return boundaries.flatMap((x, at): [number, number][] => {
    const [opens, closes] = [x !== boundaries[at - 1], x !== boundaries[at + 1]];
    const y = predictions[at]!;
    if (opens && closes) return [[x, y]];
    if (closes) return [[doubleAbove(x), y]];
    return opens
      ? [
          [doubleBelow(x), y],
          [x, predictions[search(boundaries, x)]!],
        ]
      : [];
  });
}

export const isotonicRegressionModel: StageReader = (saved) => {
  const { boundaries, predictions } = saved.row(z.object({ boundaries: listOf(double), predictions: listOf(double) }));
  const rises = boundaries.every((x, at) => x >= (boundaries[at - 1] ?? -Infinity));
  if (!rises || !boundaries.length || boundaries.length !== predictions.length) {
    saved.damaged('Its boundaries are out of order, or do not fit its predictions.');
  }
  const featureIndex = saved.param('featureIndex', count, 0);

  /** The one value that the model reads, from a vector or from a plain column. */
  function features(frame: Frame, name: string): VectorColumn {
    const startsFromVector = name === 'features' && !frame.inputs.dataColumn(name);
    const usage = {
      wants: startsFromVector || featureIndex ? 'vector' : 'number',
      leastSize: featureIndex + 1,
    } as const;
    const single = { name, size: 1, storage: 'dense' } as const;
    if (frame.column(name, usage).kind === 'vector') {
      const vector = frame.vector(name, undefined, usage);
      return vectorColumn(frame.scope, { ...single, fields: vector.fields, slot: () => vector.slot(featureIndex) });
    }
    const column = frame.number(name);
    frame.scope.reject(isNull(column), column, 'Spark predicts nothing for a missing value');
    const value = isConstant(column.missingIsNaN, false) ? frame.scope.assumePresent(column.value) : column.value;
    return vectorColumn(frame.scope, { ...single, fields: column.fields, slot: () => value });
  }

  return predictorStage(saved, {
    title: 'isotonic regression',
    features,
    predict(vector, { scope }) {
      const value = vector.slot(0);
      // Java's search puts NaN after every boundary.
      const estimate = when(
        scope.isMissing(value),
        predictions.at(-1)!,
        interpolate(value, risingPoints(boundaries, predictions)),
      );
      return { result: { kind: 'numbers', values: [estimate] } };
    },
  });
};
