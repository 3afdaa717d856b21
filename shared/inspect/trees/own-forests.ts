import type { Forest, Plan, Step } from '../../plan/plan';
import { UNANSWERED } from '../../pmml/read/trees/tree-sum';

/** The PMML reader copies trees to find the rows that they leave unanswered. Nobody grew those copies. */
export const isHelperForest = (step: Step): boolean =>
  step.kind === 'forest' && step.outputs.some(({ name }) => name.startsWith(UNANSWERED));

export const ownForests = ({ steps }: Plan): Forest[] =>
  steps.filter((step) => step.kind === 'forest').filter((forest) => !isHelperForest(forest));
