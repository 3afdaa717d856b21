import { resultExprs } from '../../plan/plan';
import { dependencies } from '../../plan/prune';
import type { BuiltModel } from '../../sources/built-model';
import { concerning } from './finding';
import type { Finding } from './finding';

/** The fields that a split, a weight or the result's own formula reads. */
function fieldsThatCount({ plan }: BuiltModel): Set<string> {
  const roots = resultExprs(plan.result);
  const { steps } = dependencies(plan.steps, roots);
  const features = steps.flatMap((step) => (step.kind === 'derive' ? [] : step.features));
  const uncredited = features.filter(({ field }) => field === undefined).map(({ value }) => value);
  const formulas = steps.filter(({ kind }) => kind === 'derive');
  const { inputs } = dependencies(formulas, [...roots, ...uncredited]);
  return new Set([...inputs, ...features.flatMap(({ field }) => field ?? [])]);
}

export function unusedColumns(built: BuiltModel): Finding[] {
  const counting = fieldsThatCount(built);
  const unused = built.fields.filter(({ field }) => !counting.has(field.name));
  if (!unused.length) return [];
  const consequence = unused.some(({ used }) => used)
    ? 'The PMML still asks for those that can reject a row or change how another is read.'
    : 'The PMML does not need them.';
  return [
    {
      code: 'unused-column',
      severity: 'note',
      title: 'Columns that the model never uses',
      message: `The model was given these columns, and no split or weight uses them. ${consequence}`,
      ...concerning(unused.map(({ field }) => ({ field: field.name }))),
    },
  ];
}
