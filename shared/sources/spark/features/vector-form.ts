// Stages that change how a vector is stored or described, or take it apart, and leave its numbers alone.
import * as z from 'zod';
import { missing, not, when } from '../../../plan/compose';
import { scalarColumn } from '../frame/column';
import { DENSE } from '../frame/vector';
import type { SlotAttribute } from '../frame/vector';
import { count, listOf } from '../saved/linalg';
import { columnwise } from '../stage';
import type { StageReader } from '../stage';

export const vectorDensifier: StageReader = (saved) =>
  columnwise(saved.columnPairs(), (frame, { input }, usage) => {
    const vector = frame.nullableVector(input, usage);
    // Spark's metadata is not copied, but the analyst still wants to see the levels.
    const attribute = (index: number): SlotAttribute => ({
      ...vector.attribute(index),
      name: undefined,
      numeric: true,
    });
    return { ...vector, attribute, storage: DENSE };
  });

export const vectorDisassembler: StageReader = (saved) => {
  const [input, outputs] = [saved.text('inputCol'), saved.texts('outputCols')];
  return columnwise(
    outputs.map((output) => ({ input, output })),
    (frame, { output, index }) => {
      const vector = frame.vector(input, outputs.length);
      const absent = vector.storage.absent(index);
      const value = frame.scope.derive(output, when(absent, missing(), vector.slot(index)));
      return scalarColumn(value, vector.attribute(index).fields, { missingIsNaN: not(absent) });
    },
    () => ({}),
  );
};

export const vectorSizeHint: StageReader = (saved) => {
  const [input, size] = [saved.text('inputCol'), saved.param('size', count)];
  const checks = saved.choice('handleInvalid', ['error', 'skip', 'optimistic']) !== 'optimistic';
  return columnwise([{ input, output: input }], (frame) =>
    checks ? frame.vector(input, size) : frame.nullableVector(input, { size }),
  );
};

/** RFormula's helper, which gives the slots the names of the formula's own columns. */
export const vectorAttributeRewriter: StageReader = (saved) => {
  const { vectorCol, prefixesToRewrite } = saved.row(
    z.object({ vectorCol: z.string(), prefixesToRewrite: z.record(z.string(), z.string()).nullish() }),
  );
  const rewrite = (name: string): string =>
    Object.entries(prefixesToRewrite ?? {}).reduce((text, [from, to]) => text.split(from).join(to), name);
  return columnwise([{ input: vectorCol, output: vectorCol }], (frame, { input }, usage) => {
    const vector = frame.nullableVector(input, usage);
    const attribute = (index: number): SlotAttribute => {
      const own = vector.attribute(index);
      return { ...own, name: own.name && rewrite(own.name) };
    };
    return { ...vector, attribute };
  });
};

/** RFormula's helper, which drops its temporary columns. */
export const columnPruner: StageReader = (saved) => {
  const { columnsToPrune } = saved.row(z.object({ columnsToPrune: listOf(z.string()) }));
  return { apply: (frame) => columnsToPrune.reduce((next, name) => next.withDefinition(name, null), frame) };
};
