// Every stage that Modelport can score, by class. docs/spark.md lists the same ones.
import { pipelineModel, rFormulaModel, tunedModel } from './containers';
import { vectorAssembler } from './features/vector-assembler';
import type { StageReader } from './stage';

const PACKAGES: Record<string, Record<string, StageReader>> = {
  'org.apache.spark.ml': { PipelineModel: pipelineModel },
  'org.apache.spark.ml.tuning': { CrossValidatorModel: tunedModel, TrainValidationSplitModel: tunedModel },
  'org.apache.spark.ml.feature': {
    RFormulaModel: rFormulaModel,
    VectorAssembler: vectorAssembler,
  },
  'pyspark.ml.pipeline': { PipelineModel: pipelineModel },
  'pyspark.ml.tuning': { CrossValidatorModel: tunedModel, TrainValidationSplitModel: tunedModel },
};

export const STAGE_READERS: ReadonlyMap<string, StageReader> = new Map(
  Object.entries(PACKAGES).flatMap(([prefix, readers]) =>
    Object.entries(readers).map(([name, reader]) => [`${prefix}.${name}`, reader] as const),
  ),
);
