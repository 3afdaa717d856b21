import type { Element } from './element';
import { PREDICATES } from './vocabulary';

export const COMPARISONS = ['lessThan', 'lessOrEqual', 'greaterThan', 'greaterOrEqual', 'equal', 'notEqual'] as const;
export type Comparison = (typeof COMPARISONS)[number];

/** A predicate as plain data, so that equal ones can be told by their JSON and shared. */
export type Predicate =
  | { operator: 'true' }
  | { operator: 'false' }
  | { operator: Comparison; field: string; value: string | number }
  | { operator: 'isMissing' | 'isNotMissing'; field: string }
  | { operator: 'isIn' | 'isNotIn'; field: string; values: string[] }
  | { operator: 'and' | 'or' | 'xor' | 'surrogate'; parts: Predicate[] };

export const ALWAYS: Predicate = { operator: 'true' };

export function readPredicate(element: Element): Predicate {
  if (element.name === 'True') return ALWAYS;
  if (element.name === 'False') return { operator: 'false' };
  if (element.name === 'CompoundPredicate') {
    const parts = element.children.filter(({ name }) => PREDICATES.has(name)).map(readPredicate);
    if (!parts.length) element.invalid('The CompoundPredicate is empty.');
    return { operator: element.choice('booleanOperator', ['and', 'or', 'xor', 'surrogate']), parts };
  }
  const field = element.required('field');
  if (element.name === 'SimpleSetPredicate') {
    const values = element.requiredChild('Array').items();
    return { operator: element.choice('booleanOperator', ['isIn', 'isNotIn']), field, values };
  }
  const operator = element.choice('operator', [...COMPARISONS, 'isMissing', 'isNotMissing']);
  if (operator === 'isMissing' || operator === 'isNotMissing') return { operator, field };
  return { operator, field, value: element.required('value') };
}
