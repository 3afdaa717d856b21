import { bindingWarnings, positionWarnings } from '../dataset/bind';
import { unfitDefaultWarnings } from '../sources/builder/chosen-treatments';
import { idleOptions } from './idle-options';
import type { Job } from './job';

/** What the analyst should know before trusting a job's results. Ask after reading the rows, which can add to it. */
export function warningsOf(job: Job): string[] {
  const { built, data, project } = job;
  const observed = built.observations.filter(({ warn }) => warn).map(({ message }) => message);
  const unfit = unfitDefaultWarnings(built.plan.inputs, project).map(({ message }) => message);
  const ofModel = [...observed, ...unfit, ...idleOptions(job)];
  if (!data) return ofModel;
  return [
    ...ofModel,
    ...data.dataset.warnings,
    ...positionWarnings(data.binding),
    ...bindingWarnings(data.binding, built, data.dataset, project),
  ];
}
