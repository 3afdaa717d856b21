import { bindingWarnings } from '../dataset/bind';
import type { Job } from './job';

/** What the analyst should know before trusting a job's results. Ask after reading the rows, which can add to it. */
export function warningsOf({ built, data, project }: Job): string[] {
  const ofModel = built.observations.filter(({ warn }) => warn).map(({ message }) => message);
  if (!data) return ofModel;
  return [...ofModel, ...data.dataset.warnings, ...bindingWarnings(data.binding, built, data.dataset, project)];
}
