import { isDeepStrictEqual } from 'node:util';
import { bindTarget } from '../../dataset/bind';
import { assembleJob, dataOf, scoreBatches } from '../../job/job';
import type { Job } from '../../job/job';
import type { Watch } from '../../progress';
import { asTrained } from '../../project/project';
import { evaluatorOf } from './evaluation';
import type { Evaluation } from './evaluation';
import { truthOf } from './truth';

/** The evaluation without the analyst's treatments, from a pass of its own. Undefined where no treatment is chosen. */
export async function evaluationAsTrained(job: Job, watch: Watch = {}): Promise<Evaluation | undefined> {
  const { dataset } = dataOf(job);
  const project = asTrained(job.project);
  const trained = await assembleJob(project, job.model, dataset, watch);
  const { inputs, result } = trained.built.plan;
  const [target, evaluator] = [bindTarget(trained.built, dataset, project), evaluatorOf(result)];
  if (!target || !evaluator || isDeepStrictEqual(inputs, job.built.plan.inputs)) return undefined;
  for await (const { batch, scores } of scoreBatches(trained, watch, target.columns)) {
    evaluator.add(scores, truthOf(target.cells(batch), result));
  }
  return evaluator.finish();
}
