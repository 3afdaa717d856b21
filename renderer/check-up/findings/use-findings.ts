import type { Finding } from '../../../shared/inspect/findings/finding';
import { useEngine } from '../../engine/answers';
import type { Answer } from '../../engine/answers';
import { useOverview, useProject } from '../../engine/queries';

/** Asked once nothing keeps the model from being built and, if there is a dataset, bound to it. */
export function useFindings(): Answer<Finding[]> {
  const project = useProject();
  const { value, problem } = useOverview();
  return useEngine('findings', project && value && !value.problem && !problem ? { project } : undefined);
}
