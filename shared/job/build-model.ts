import type { DataColumn } from '../dataset/dataset';
import type { Result } from '../plan/plan';
import { InputError, locate, quote, quoteAll } from '../problem';
import type { ModelOptions } from '../project/model-options';
import type { Project } from '../project/project';
import { PlanBuilder } from '../sources/builder/plan-builder';
import type { BuiltModel, Observation } from '../sources/built-model';
import type { LoadedModel } from './load-model';

/** Options that change predictions. One that a source would ignore is refused, lest the analyst think it applied. */
const DECISIVE_OPTIONS = ['preprocess', 'rounds', 'missing', 'combine', 'engine', 'link', 'hashBuckets'] as const;

function checkOptions({ source }: LoadedModel, options: ModelOptions): void {
  const ignored = DECISIVE_OPTIONS.find((key) => options[key] !== undefined && !source.summary.options.includes(key));
  if (!ignored) return;
  throw new InputError({
    cause: `The option "${ignored}" means nothing for this model (${source.summary.description}).`,
    remedy: 'Remove it.',
  });
}

function withLabels(result: Result, labels: string[] | undefined): Result {
  if (!labels?.length) return result;
  const refuse = (cause: string, remedy: string): never => {
    throw new InputError({ cause, remedy });
  };
  if (result.kind === 'numbers') {
    return refuse('Class labels are given, but this model predicts numbers.', 'Remove "labels".');
  }
  if (labels.length !== result.labels.length) {
    refuse(
      `The model has ${result.labels.length} classes, but ${labels.length} labels are given.`,
      'Give one label per class, in the order of the class indices.',
    );
  }
  const repeated = labels.find((label, index) => labels.indexOf(label) !== index);
  if (repeated !== undefined) refuse(`Two classes are called ${quote(repeated)}.`, 'Give each a label of its own.');
  if (labels.includes('')) refuse('A class has an empty label.', 'Give it a name.');
  return { ...result, labels };
}

/** A lone Spark model or PMML file is read without asking, also where a booster lies beside it. */
function unchosenMember({ source }: LoadedModel, members: string[]): Observation {
  const message = `The folder or archive holds several models, ${quoteAll(members)}, and this one was read: ${source.summary.description}. Confirm it or choose another with "model.member" (--member).`;
  return { code: 'several-models', message, fields: [], warn: true };
}

/** Lays the project's choices over a model. A statistic that the project does not hold yet is left out. */
export function buildModel(model: LoadedModel, project: Project, columns?: readonly DataColumn[]): BuiltModel {
  const { names, labels } = project.model;
  const plan = new PlanBuilder(project);
  try {
    checkOptions(model, project.model);
    const result = model.source.build(plan, {
      model: project.model,
      data: project.data ?? {},
      names: Array.isArray(names) ? names.map((name) => ({ name })) : model.featureMap,
      preprocess: model.preprocess?.source,
      columns,
    });
    if (model.members && !model.member) plan.facts.observations.push(unchosenMember(model, model.members));
    return plan.finish(withLabels(result, labels));
  } catch (error) {
    throw locate(error, { file: model.path });
  }
}
