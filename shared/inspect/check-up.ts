// One pass over a dataset, which gives the findings and the evaluation.
import { bindTarget } from '../dataset/bind';
import type { BoundColumn } from '../dataset/bind';
import { scoreBatches } from '../job/job';
import type { Job } from '../job/job';
import type { ScoredBatch } from '../job/score-batch';
import type { Watch } from '../progress';
import type { Check, Finding } from './findings/finding';
import { flippedLabels } from './findings/flipped-labels';
import { guessedCodePage } from './findings/near-levels';
import { observedCheck } from './findings/observed';
import { rejectedRowsCheck } from './findings/rejected-rows';
import { sentinelsCheck } from './findings/sentinels';
import { unseenLevelsCheck } from './findings/unseen-levels';
import { unusedColumns } from './findings/unused-columns';
import { evaluatorOf } from './metrics/evaluation';
import type { Evaluation } from './metrics/evaluation';
import { truthOf } from './metrics/truth';

export interface CheckUp {
  /** Undefined without a dataset. */
  rows?: number;
  /** Warnings first. */
  findings: Finding[];
  /** Where the dataset has the target. */
  evaluation?: Evaluation;
}

function checksOf({ built, data, project }: Job): Check[] {
  return [
    ...built.observations.map((observation) => observedCheck(observation, built)),
    unseenLevelsCheck(built, data && guessedCodePage(data.dataset, project.data)),
    sentinelsCheck(built.plan, project),
    rejectedRowsCheck(built.plan),
  ];
}

const targetOf = ({ built, data, project }: Job): BoundColumn | undefined =>
  data && bindTarget(built, data.dataset, project);

/** `scored` lets a caller that has the scores already pass them in. Without a dataset it judges the model alone. */
export async function checkUp(job: Job, watch: Watch = {}, scored?: AsyncIterable<ScoredBatch>): Promise<CheckUp> {
  const { built, data } = job;
  const { inputs, result } = built.plan;
  const labels = result.kind === 'classes' ? result.labels : [];
  const [checks, target] = [checksOf(job), targetOf(job)];
  const evaluator = target && evaluatorOf(result);
  let rows = 0;
  let byName = labels.some((label) => !Number.isNaN(Number(label)));

  for await (const { batch, columns, scores } of data ? (scored ?? scoreBatches(job, watch, target?.columns)) : []) {
    rows += batch.length;
    const cells = (input: number) => data!.binding.get(inputs[input]!.name)!.cells(batch);
    for (const check of checks) check.add({ cells, columns, scores });
    if (!evaluator) continue;
    const answers = target.cells(batch);
    evaluator.add(scores, truthOf(answers, result));
    if (labels.length) byName ||= answers.coded().texts.some((text) => labels.includes(text.trim()));
  }

  const evaluation = evaluator?.finish();
  const findings = [
    ...(evaluation ? flippedLabels(evaluation, labels, byName) : []),
    ...checks.flatMap((check) => check.findings()),
    ...unusedColumns(built),
  ].sort((a, b) => Number(a.severity === 'note') - Number(b.severity === 'note'));
  return { rows: data && rows, findings, evaluation };
}
