import type { Finding } from '../../../shared/inspect/findings/finding';
import { useEngine } from '../../engine/answers';
import type { Answer } from '../../engine/answers';
import { useImpact, useOverview, useProject } from '../../engine/queries';

/** Asked once nothing keeps the model from being built and, if there is a dataset, bound to it. */
export function useFindings(): Answer<Finding[]> {
  const project = useProject();
  const [overview, impact] = [useOverview(), useImpact()];
  const isBuilt = project && overview.value && !overview.value.problem && !overview.problem;
  return useEngine('findings', isBuilt ? { project } : undefined, project?.data?.path ? impact : overview);
}
