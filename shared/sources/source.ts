import type { DataColumn } from '../dataset/dataset';
import type { Result } from '../plan/plan';
import type { DataOptions } from '../project/data-options';
import type { ModelOptions } from '../project/model-options';
import type { PlanBuilder } from './builder/plan-builder';

/** A model's file, folder or archive, unpacked in memory. */
export interface ModelFiles {
  path: string;
  /** By path within the folder or archive, with `/`, in name order. Names that start with `_` or `.` are left out. */
  entries: ReadonlyMap<string, Uint8Array>;
  /** The bytes, with any gzip unwrapped, where the model is one file. */
  single?: Uint8Array;
}

export interface ModelFormat {
  /** A quick look at the content. It never throws, and a damaged model of this format is still recognised. */
  recognises(files: ModelFiles): boolean | Promise<boolean>;
  read(files: ModelFiles): Source | Promise<Source>;
}

/** What the wizard shows and offers as soon as a model is read. */
export interface SourceSummary {
  format: 'xgboost' | 'spark' | 'hivemall' | 'pmml';
  /** "Spark 3.5 pipeline, 5 stages, XGBoost classifier, 100 trees" */
  description: string;
  /** The entries of the project's `model` that mean something for this source, besides `labels` and `target`. */
  options: (keyof ModelOptions)[];
  /** The parts, in running order: a pipeline's stages, a table's boosters. */
  parts?: { name: string; detail: string }[];
  rounds?: { total: number; best?: number };
}

/** One slot's entry in `model.names` or in a feature map. */
export interface SlotName {
  name: string;
  /** What a feature map declares. */
  type?: 'indicator' | 'integer' | 'number' | 'category';
}

export interface BuildContext {
  model: ModelOptions;
  data: DataOptions;
  /** `model.names`, with a feature map already read. */
  names?: SlotName[];
  /** `model.preprocess`, already read. */
  preprocess?: Source;
  /** The dataset's columns, where there is a dataset: hints for what a model does not record. */
  columns?: readonly DataColumn[];
}

/** What a model file says, with none of the analyst's choices. */
export interface Source {
  summary: SourceSummary;
  /**
   * Says what the model computes under the project's choices. It is called again after every change, so it reads
   * no file and changes nothing in the source. The caller applies `model.labels` to the result.
   */
  build(plan: PlanBuilder, context: BuildContext): Result;
}
