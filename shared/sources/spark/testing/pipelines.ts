// Whole models for tests: made of stages written out in the test, or real ones with something changed.
import { fileURLToPath } from 'node:url';
import { cellsOfTexts } from '../../../dataset/cells/cells';
import type { DataColumn } from '../../../dataset/dataset';
import type { Scalar } from '../../../plan/expression';
import type { Project } from '../../../project/project';
import { Scorer } from '../../../score/scorer';
import { treatColumn } from '../../../score/treat';
import { PlanBuilder } from '../../builder/plan-builder';
import type { BuiltModel } from '../../built-model';
import { unpackModel } from '../../files/unpack';
import type { Source } from '../../source';
import { readStage } from '../read-stage';
import { STAGE_READERS } from '../registry';
import { SavedStage } from '../saved/saved-stage';
import { sparkFormat, SparkSource } from '../spark-format';

export type Files = Map<string, Uint8Array>;

export interface StageSketch {
  /** A full class name, or the simple name of a known one. */
  name: string;
  params?: Record<string, unknown>;
  /** The rows of its data folder. */
  data?: object[];
  extra?: Record<string, unknown>;
}

export interface Setting extends Pick<Project, 'fields' | 'data'> {
  model?: Partial<Project['model']>;
  columns?: DataColumn[];
  preprocess?: Source;
}

export const dense = (...values: number[]) => ({ type: 1, values });

export const assembler = (inputCols: string[], handleInvalid = 'error', outputCol = 'features'): StageSketch => ({
  name: 'VectorAssembler',
  params: { inputCols, outputCol, handleInvalid },
});

export const indexer = (inputCol: string, labels: string[], handleInvalid = 'error'): StageSketch => ({
  name: 'StringIndexerModel',
  params: { inputCol, outputCol: `${inputCol}_index`, handleInvalid },
  data: [{ labelsArray: [labels] }],
});

/** A linear regression with no intercept, which shows what the stages before it made. */
export const weighing = (...weights: number[]): StageSketch => ({
  name: 'LinearRegressionModel',
  params: { labelCol: 'label', predictionCol: 'prediction' },
  data: [{ intercept: 0, coefficients: dense(...weights) }],
});

export function sketched(
  sketch: StageSketch,
  sparkVersion: string,
  children = new Map<string, SavedStage>(),
): SavedStage {
  const { name, params = {}, data, extra } = sketch;
  const className = [...STAGE_READERS.keys()].find((known) => known.endsWith(`.${name}`)) ?? name;
  const metadata = { class: className, uid: 'uid', sparkVersion, paramMap: params, ...extra };
  return new SavedStage({ metadata, files: new Map(), tables: new Map(data && [['data', data]]), children });
}

export function pipeline(stages: StageSketch[], version = '3.5.6'): Source {
  const children = new Map(stages.map((stage, index) => [`stages/${index}_uid`, sketched(stage, version)]));
  const root = { name: 'PipelineModel', params: { stageUids: stages.map(() => 'uid') } };
  return new SparkSource(readStage(sketched(root, version, children)));
}

export async function fixtureFiles(path: string): Promise<Files> {
  const url = new URL(`../../../../e2e/fixtures/models/${path}`, import.meta.url);
  return new Map((await unpackModel(fileURLToPath(url))).entries);
}

export async function readFiles(entries: Files): Promise<Source> {
  return sparkFormat.read({ path: 'model', entries });
}

export function build(source: Source, { model, fields, data = {}, columns, preprocess }: Setting = {}): BuiltModel {
  const plan = new PlanBuilder({ fields, data });
  const names = Array.isArray(model?.names) ? model.names.map((name) => ({ name })) : undefined;
  return plan.finish(source.build(plan, { model: { path: 'model', ...model }, data, columns, names, preprocess }));
}

/** Each row's prediction, or why it has none. A field that a row leaves out is missing. */
export function predict({ plan }: BuiltModel, rows: Record<string, Scalar>[]): (number | string)[] {
  const columns = plan.inputs.map((field) =>
    treatColumn(field, cellsOfTexts(rows.map((row) => row[field.name]?.toString() ?? null))),
  );
  const { predictions, problems } = new Scorer(plan).score(columns, rows.length);
  return rows.map((_, row) => problems.get(row) ?? predictions[0]![row]!);
}
