import { bindColumns, bindTarget, columnsRead } from '../dataset/bind';
import type { Batch, DatasetOutline } from '../dataset/dataset';
import { predictionLines, predictionsLayout } from '../dataset/predictions-file';
import { explainer } from '../inspect/explain/explainer';
import { guessedCodePage, levelWarner } from '../inspect/findings/near-levels';
import { ERROR_COLUMNS, errorOf } from '../inspect/metrics/error-measures';
import type { ErrorMeasure } from '../inspect/metrics/error-measures';
import type { Project } from '../project/project';
import { Scorer } from '../score/scorer';
import type { Scores } from '../score/scores';
import type { BuiltModel } from '../sources/built-model';
import { scoreBatch } from './score-batch';

/** What it takes to score batches, as plain data that another thread can be given. */
export interface ScoringTask {
  built: BuiltModel;
  project: Project;
  dataset: DatasetOutline;
  /** Whether to write each field's contribution too. */
  explain?: boolean;
  /** Also writes this error of a predicted number, where the dataset has the target. */
  error?: ErrorMeasure;
}

/** One batch's part of the predictions file. */
export interface Lines {
  bytes: Uint8Array;
  rows: number;
  rejected: number;
  warnings?: string[];
}

export interface LineWriter {
  header: string;
  /** The dataset's columns that are read. */
  columns: Set<number>;
  linesOf(batch: Batch): Lines;
}

interface ErrorColumn {
  name: string;
  /** The dataset's columns that it reads. */
  reads: readonly number[];
  of(batch: Batch, scores: Scores): Float64Array;
}

function errorColumns({ built, project, dataset, error }: ScoringTask): ErrorColumn[] {
  const target = error && built.plan.result.kind === 'numbers' && bindTarget(built, dataset, project);
  if (!target) return [];
  const of: ErrorColumn['of'] = (batch, { predictions }) =>
    target
      .cells(batch)
      .numbers()
      .map((actual, row) => errorOf(error, predictions[0]![row]!, actual));
  return [{ name: ERROR_COLUMNS[error], reads: target.columns, of }];
}

export function lineWriter(task: ScoringTask): LineWriter {
  const { built, project, dataset, explain } = task;
  const binding = bindColumns(built, dataset, project);
  const explaining = explain ? explainer(built) : undefined;
  const errors = errorColumns(task);
  const extraNames = [...errors.map(({ name }) => name), ...(explaining?.names ?? [])];
  const layout = predictionsLayout(built.plan.result, dataset, project.data?.keep, extraNames);
  const scorer = new Scorer(built.plan);
  const levelWarnings = levelWarner(built.plan.inputs, guessedCodePage(dataset, project.data));
  return {
    header: layout.header,
    columns: new Set([...columnsRead(built, binding), ...layout.kept, ...errors.flatMap(({ reads }) => reads)]),
    linesOf(batch) {
      const { columns, scores } = scoreBatch(scorer, binding, batch);
      const extra = [...errors.map(({ of }) => of(batch, scores)), ...(explaining?.explain(columns, scores) ?? [])];
      const bytes = predictionLines(layout, batch, scores, extra);
      const warnings = [
        ...(batch.warnings ?? []),
        ...levelWarnings(columns, (name) => binding.get(name)!.cells(batch)),
      ];
      return { bytes, rows: scores.length, rejected: scores.problems.size, warnings };
    },
  };
}
