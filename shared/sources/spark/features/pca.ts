import * as z from 'zod';
import { range } from '../../../lists';
import { multiply, sum } from '../../../plan/compose';
import { vectorColumn } from '../frame/vector';
import { savedMatrix } from '../saved/linalg';
import { columnwise } from '../stage';
import type { StageReader } from '../stage';

/** Projects without centring. The saved matrix has a row per slot and a column per component. */
export const pcaModel: StageReader = (saved) => {
  const { pc } = saved.row(z.object({ pc: savedMatrix }));
  const size = pc[0]?.length ?? 0;
  return columnwise(saved.columnPairs(), (frame, { input, output }) => {
    const vector = frame.vector(input, pc.length);
    return vectorColumn(frame.scope, {
      name: output,
      size,
      fields: vector.fields,
      slot: (component) => sum(pc.map((weights, index) => multiply(vector.slot(index), weights[component]!))),
      gaps: vector.gaps.length ? range(size) : [],
      storage: 'dense',
    });
  });
};
