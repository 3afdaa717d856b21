// A vector that the pipeline starts from, as after Spark's LibSVM reader. Its slots become the input fields.
import { range } from '../../../lists';
import { InputError, quote } from '../../../problem';
import { Slots } from '../../builder/slots';
import type { Usage } from './inputs';
import type { Scope } from './scope';
import { vectorColumn } from './vector';
import type { VectorColumn } from './vector';

/** The fields are for naming in a message, so a huge vector need not list them all. */
const MOST_NAMED = 100;

export function inputVector(scope: Scope, name: string, uses: Usage[]): VectorColumn {
  const { plan, context } = scope;
  if (plan.facts.slots) {
    throw new InputError({
      cause: `The pipeline starts from two vector columns, ${quote(plan.facts.slots.column ?? '')} and ${quote(name)}.`,
      remedy: 'Give the saved pipeline that made them as the pre-processing ("preprocess" in the project).',
    });
  }
  const known = uses.find((use) => use.size !== undefined)?.size;
  const count = known ?? Math.max(...uses.map((use) => use.leastSize ?? 0));
  // A stage that reads every slot, such as a Normalizer, cannot do with a guess.
  if (known === undefined && !uses.every((use) => use.leastSize) && !context.names?.length) {
    throw new InputError({
      cause: `The pipeline starts from the vector column ${quote(name)}, and does not record how many slots that has.`,
      remedy: 'Give one name per slot ("names" in the project).',
    });
  }
  const slots = new Slots(plan, context, {
    count,
    mayBeWider: known === undefined,
    unnamed: (index) => `${name}[${index}]`,
    libsvmFirstIndex: 1,
    absent: 'zero',
    column: name,
    explainsMissing: uses[0]?.explains?.missing,
  });
  const size = plan.facts.slots!.count;
  const vector = vectorColumn(scope, {
    name,
    size,
    fields: [...new Set(range(Math.min(size, MOST_NAMED)).map((index) => slots.fieldOf(index)))],
    slot: (index) => slots.feature(index).value,
    attribute(index) {
      const { label, levels } = slots.feature(index);
      return { label, levels, numeric: true, fields: [slots.fieldOf(index)] };
    },
    // The LibSVM reader makes sparse vectors unless it is told otherwise.
    storage: context.data.absent ? 'dense' : 'sparse',
  });
  return { ...vector, storage: { ...vector.storage, assumed: !context.data.absent } };
}
