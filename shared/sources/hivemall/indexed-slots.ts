import type { PlanBuilder } from '../builder/plan-builder';
import { Slots } from '../builder/slots';
import type { BuildContext } from '../source';
import { unnamedSlot } from '../xgboost/booster';

interface Indices {
  /** One more than the largest index that training saw. */
  count: number;
  readsSlotZero: boolean;
  explainsMissing: string;
}

/** Features as `indexed_features` numbers them, from 1, unless the model shows that they were an `array(…)`. */
export function indexedSlots(plan: PlanBuilder, context: BuildContext, indices: Indices): Slots {
  const { count, readsSlotZero, explainsMissing } = indices;
  return new Slots(plan, context, {
    count,
    mayBeWider: true,
    firstSlot: readsSlotZero && context.names?.length !== count - 1 ? 0 : 1,
    unnamed: unnamedSlot,
    libsvmFirstIndex: 0,
    absent: 'missing',
    explainsMissing,
  });
}
