import { InputError } from '../../problem';
import { columnName } from './rows';

/** Refuses the tables of learners that have a feature and a weight too, but are scored in another way. */
export function checkPlainLinear(headings: readonly string[]): void {
  const names = headings.map(columnName);
  if (names.includes('label')) {
    throw new InputError({
      cause: 'This table has a "label" column, so it is from a multi-class linear learner, which is not supported.',
      remedy: 'Export the feature and weight of one label at a time, and convert each as a model of its own.',
    });
  }
  if (names.includes('covar')) {
    throw new InputError({
      cause: 'This table has a "covar" column, so the weights of its training tasks cannot simply be averaged.',
      remedy: 'Export SELECT feature, argmin_kld(weight, covar) AS weight FROM model GROUP BY feature.',
    });
  }
}
