// A saved Spark model as a Source.
import type { Result } from '../../plan/plan';
import { InputError } from '../../problem';
import type { PlanBuilder } from '../builder/plan-builder';
import type { BuildContext, ModelFormat, Source, SourceSummary } from '../source';
import { Frame } from './frame/frame';
import type { Outcome } from './frame/frame';
import { Inputs } from './frame/inputs';
import { Scope } from './frame/scope';
import { readStage } from './read-stage';
import { findRoots, loadSaved } from './saved/load';
import type { NamedStage } from './stage';
import { summarise } from './summary';

/** Classes take their names from the IndexToString that reads the prediction, else from the label's indexer. */
function classNames(numbers: string[], { names, label }: Outcome): string[] {
  const fits = (labels?: string[]): boolean => new Set(labels?.slice(0, numbers.length)).size === numbers.length;
  return [names, label?.labels].find(fits)?.slice(0, numbers.length) ?? numbers;
}

export class SparkSource implements Source {
  readonly summary: SourceSummary;

  constructor(private readonly root: NamedStage) {
    this.summary = summarise(root);
  }

  build(plan: PlanBuilder, context: BuildContext): Result {
    const survey = Inputs.survey(plan, context, (inputs) => this.outcomeOf(inputs).read());
    const outcome = this.outcomeOf(new Inputs(new Scope(plan, context), survey));
    return outcome.result((labels) => classNames(labels, outcome));
  }

  private outcomeOf(inputs: Inputs): Outcome {
    const { plan, context } = inputs.scope;
    const start = Frame.start(inputs);
    const { outcome } = this.root.apply(prepared(start, context));
    if (!outcome) {
      throw new InputError({
        cause: 'This Spark pipeline prepares data, but has no stage that predicts.',
        remedy: 'Load the saved model, and give this pipeline as its pre-processing ("preprocess" in the project).',
      });
    }
    plan.facts.target = outcome.label?.origin;
    return outcome;
  }

  applyTo(frame: Frame): Frame {
    return this.root.apply(frame);
  }
}

function prepared(frame: Frame, { preprocess, model: { preprocess: file } }: BuildContext): Frame {
  if (!preprocess) return frame;
  if (preprocess instanceof SparkSource) return preprocess.applyTo(frame.inFile(file)).asPreprocessing();
  throw new InputError({
    file,
    cause: `The pre-processing is not a Spark pipeline (${preprocess.summary.description}).`,
    remedy: 'Choose the saved PipelineModel that made the vectors for this model.',
  });
}

export const sparkFormat: ModelFormat = {
  recognises: ({ entries }) => findRoots(entries).length > 0,
  read: async ({ entries }) => new SparkSource(readStage(await loadSaved(entries))),
};
