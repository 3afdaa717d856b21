import * as z from 'zod';
import { call, indicator, missing, when } from '../../../plan/compose';
import type { Expr } from '../../../plan/expression';
import { isNull, scalarColumn, subjectOf } from '../frame/column';
import type { ScalarColumn } from '../frame/column';
import type { Frame } from '../frame/frame';
import { mapSlots } from '../frame/vector';
import type { VectorColumn } from '../frame/vector';
import { double } from '../saved/linalg';
import { columnwise } from '../stage';
import type { ColumnPair, StageReader } from '../stage';

export const binarizer: StageReader = (saved) => {
  const pairs = saved.columnPairs();
  const thresholds = saved.isSet('thresholds')
    ? saved.perColumn(saved.param('thresholds', z.array(double)), 'thresholds')
    : pairs.map(() => saved.number('threshold', 0));

  const above = (frame: Frame, value: Expr, threshold: number, ifNaN = 0): Expr =>
    when(frame.scope.isMissing(value), ifNaN, indicator(call('greaterThan', value, threshold)));

  function ofScalar(frame: Frame, input: string, column: ScalarColumn, threshold: number): ScalarColumn {
    const flag = above(frame, column.value, threshold);
    const passesNull = !saved.since(4) && frame.scope.canBeMissing(column.value);
    const value = passesNull ? when(isNull(column), missing(), flag) : frame.scope.assumePresent(flag);
    return scalarColumn(frame.scope.derive(`binary(${subjectOf(input, column)})`, value), column.fields, {
      binary: true,
    });
  }

  function ofVector(frame: Frame, { input, output }: ColumnPair, threshold: number): VectorColumn {
    const vector = frame.vector(input);
    const recipe = { name: output, operation: 'binary', storage: 'compressed' as const, gaps: [] };
    return mapSlots(frame.scope, vector, recipe, (value, index) => {
      // Below 0, Spark 2 never looks at an absent slot, and later versions start from 1 and look for what is not above.
      const flag = above(frame, value, threshold, Number(threshold < 0 && saved.since(3)));
      const skipsAbsent = threshold < 0 && !saved.since(3);
      return frame.scope.assumePresent(skipsAbsent ? when(vector.storage.absent(index), 0, flag) : flag);
    });
  }

  return columnwise(pairs, (frame, pair, usage) => {
    const threshold = thresholds[pair.index]!;
    const column = frame.column(pair.input, {
      wants: usage.wants === 'vector' ? 'vector' : 'number',
      size: usage.size,
    });
    return column.kind === 'scalar'
      ? ofScalar(frame, pair.input, frame.asNumber(pair.input, column), threshold)
      : ofVector(frame, pair, threshold);
  });
};
