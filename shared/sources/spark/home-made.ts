// A stage of a class that Modelport does not know does what the project says, or else stops the job with a question.
import { InputError, quote } from '../../problem';
import { entryOf } from '../../project/dictionary';
import type { StageOptions } from '../../project/model-options';
import { vectorAssemblerKeepingZeros } from './features/vector-assembler';
import { STAGE_READERS } from './registry';
import type { SavedStage } from './saved/saved-stage';
import { applyFormula } from './sql/formula';
import type { Stage, StageReader } from './stage';

function undescribed(saved: SavedStage): InputError {
  const { uid, className, parameters } = saved;
  const need = { kind: 'stage', uid, className, parameters } as const;
  if (className.startsWith('org.apache.spark.')) {
    return new InputError({
      cause: `Modelport cannot convert Spark's ${saved.name}.`,
      remedy: saved.name.includes('Hash')
        ? 'PMML has no hash function: retrain with CountVectorizer or StringIndexer in its place.'
        : 'Retrain with the stages that docs/spark.md lists, or describe it under "stages" in the project.',
      need,
    });
  }
  return new InputError({
    cause: `Modelport does not know what a stage of class ${quote(className)} does.`,
    remedy: `Describe it under "stages" in the project's "model": as a formula, or as a stage that it is like.`,
    need,
  });
}

/** A stage that names an output column gives it the values of its input. */
const changingNothing: StageReader = (saved) => {
  const copies =
    (saved.isSet('inputCol') && saved.isSet('outputCol')) || (saved.isSet('inputCols') && saved.isSet('outputCols'));
  const pairs = copies ? saved.columnPairs() : [];
  return {
    apply: (frame) =>
      pairs.reduce((next, { input, output }) => next.withDefinition(output, frame.definition(input)), frame),
  };
};

function readerLike({ like, storage }: Extract<StageOptions, { like: string }>): StageReader {
  if (like === 'nothing') return changingNothing;
  const [className, reader] =
    [...STAGE_READERS].find(([name]) => `.${name}`.endsWith(`.${like}`) || name.endsWith(`.${like}Model`)) ?? [];
  if (!className || !reader) {
    throw new InputError({
      cause: `The project says that this stage is like ${quote(like)}, which Modelport does not know either.`,
      remedy: 'Name a stage from docs/spark.md, or "nothing".',
    });
  }
  if (!storage) return reader;
  if (className.endsWith('.VectorAssembler')) return vectorAssemblerKeepingZeros;
  throw new InputError({
    cause: 'Only a stage that is like VectorAssembler has a "storage".',
    remedy: 'Remove it from the description of this stage.',
  });
}

/** What the stage lacks here is a fault of the description, not of the saved files. */
function readAs(reader: StageReader, ...stage: Parameters<StageReader>): Stage {
  try {
    return reader(...stage);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError({
      ...error.problem,
      remedy: 'It is not like the stage that the project says: describe it anew.',
    });
  }
}

function inWords(options: StageOptions): string {
  if ('sql' in options) return `computes ${options.sql}`;
  if (options.like === 'nothing') return 'changes nothing';
  return `works like ${options.like}${options.storage ? ', always sparse, keeping zeros and leaving out NaN' : ''}`;
}

export const homeMadeStage: StageReader = (saved, readChild): Stage => ({
  options: ['stages'],
  apply(frame) {
    const { plan, context } = frame.scope;
    const key = [saved.uid, saved.className, saved.name].find((name) => entryOf(context.model.stages, name));
    if (key === undefined) throw undescribed(saved);
    const options = entryOf(context.model.stages, key)!;
    (plan.facts.describedStages ??= []).push(key);
    plan.facts.annotations.push(`As described by the analyst, ${saved.className} (${saved.uid}) ${inWords(options)}.`);
    if ('sql' in options) return applyFormula(frame, saved, options.sql);
    return readAs(readerLike(options), saved, readChild).apply(frame);
  },
});
