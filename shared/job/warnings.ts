import { bindingWarnings, positionWarnings } from '../dataset/bind';
import { quoteAll } from '../problem';
import type { Job } from './job';

/** Choices that apply to nothing. They are let through, as a project can outlive a column, but may be misspellings. */
function idleChoices({ built, model, project }: Job): string[] {
  const known = new Set(built.fields.map(({ field }) => field.name));
  const strays = Object.entries(project.fields ?? {})
    .filter(
      ([name, { missing, invalid, outliers, range }]) => !known.has(name) && (missing ?? invalid ?? outliers ?? range),
    )
    .map(([name]) => name);
  const warnings = [];
  if (strays.length) {
    warnings.push(
      `The treatments of ${quoteAll(strays)} have no effect, because the model reads no such field. Its fields are ${quoteAll([...known])}.`,
    );
  }
  // Hivemall's hashed features take names, and have no slots.
  if (project.model.names?.length && !built.slots && model.source.summary.format !== 'hivemall') {
    warnings.push(
      'The slot names have no effect, because the model has its own. To read a field from a column of another name, set its "column" in the project.',
    );
  }
  return warnings;
}

/** What the analyst should know before trusting a job's results. Ask after reading the rows, which can add to it. */
export function warningsOf(job: Job): string[] {
  const { built, data, project } = job;
  const observed = built.observations.filter(({ warn }) => warn).map(({ message }) => message);
  const ofModel = [...observed, ...idleChoices(job)];
  if (!data) return ofModel;
  return [
    ...ofModel,
    ...data.dataset.warnings,
    ...positionWarnings(data.binding),
    ...bindingWarnings(data.binding, built, data.dataset, project),
  ];
}
