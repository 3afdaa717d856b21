// Stages that keep some slots of a vector.
import * as z from 'zod';
import { range } from '../../../lists';
import type { Expr } from '../../../plan/expression';
import { quote } from '../../../problem';
import { both, fieldsOf } from '../frame/column';
import type { Frame } from '../frame/frame';
import { isZero, vectorColumn } from '../frame/vector';
import type { VectorColumn } from '../frame/vector';
import { count, listOf } from '../saved/linalg';
import { columnwise } from '../stage';
import type { StageReader } from '../stage';

function readCovering(frame: Frame, input: string, indices: number[]): VectorColumn {
  const leastSize = indices.reduce((least, index) => Math.max(least, index + 1), 0);
  return frame.vector(input, undefined, { leastSize });
}

function select(frame: Frame, vector: VectorColumn, name: string, indices: number[], dropsZeros = false): VectorColumn {
  const { storage } = vector;
  const gaps = new Set(vector.gaps);
  const slot = (index: number): Expr => vector.slot(indices[index]!);
  return vectorColumn(frame.scope, {
    name,
    size: indices.length,
    fields: fieldsOf(indices.map(vector.attribute)),
    slot,
    attribute: (index) => vector.attribute(indices[index]!),
    gaps: range(indices.length).filter((index) => gaps.has(indices[index]!)),
    storage: {
      ...storage,
      absent: (index) => (dropsZeros ? both(storage.sparse(), isZero(slot(index))) : storage.absent(indices[index]!)),
    },
  });
}

export const vectorSlicer: StageReader = (saved) => {
  const [indices, names] = [saved.param('indices', z.array(count), []), saved.texts('names', [])];
  return columnwise(saved.columnPairs(), (frame, { input, output }) => {
    const vector = readCovering(frame, input, indices);
    const slots = range(names.length && vector.size).map(vector.attribute);
    const named = names.map((name) => {
      // The analyst's names stand in for the metadata of a vector that was made outside the pipeline.
      const index = slots.findIndex((slot) => (slot.name ?? slot.label) === name);
      if (index >= 0) return index;
      return frame.refuse(
        `It picks the slot ${quote(name)}, and no slot of ${quote(input)} has that name.`,
        'Name the slots as in training ("names" in the project), or slice by index.',
      );
    });
    return select(frame, vector, output, [...indices, ...named], saved.since(3, 2));
  });
};

/** The chi-squared, univariate and variance selectors, which all keep their slots in rising order. */
export const selectorModel: StageReader = (saved) => {
  const indices = saved.row(z.object({ selectedFeatures: listOf(count) })).selectedFeatures.sort((a, b) => a - b);
  const pair = { input: saved.text('featuresCol', 'features'), output: saved.outputColumn };
  return columnwise([pair], (frame) => select(frame, readCovering(frame, pair.input, indices), pair.output, indices));
};
