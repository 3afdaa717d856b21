import { bindColumns } from '../dataset/bind';
import type { Batch, Dataset } from '../dataset/dataset';
import { predictionLines, predictionsLayout } from '../dataset/predictions-file';
import { explainer } from '../inspect/explain/explainer';
import type { Project } from '../project/project';
import { Scorer } from '../score/scorer';
import type { BuiltModel } from '../sources/built-model';
import { scoreBatch } from './score-batch';

/** What it takes to score batches, as plain data that another thread can be given. */
export interface ScoringTask {
  built: BuiltModel;
  project: Project;
  dataset: Omit<Dataset, 'batches' | 'chunked'>;
  /** Whether to write each field's contribution too. */
  explain?: boolean;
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

export function lineWriter({ built, project, dataset, explain }: ScoringTask): LineWriter {
  // Binding looks at a dataset's columns and reading options, and reads no rows.
  const binding = bindColumns(built, dataset as Dataset, project);
  const explaining = explain ? explainer(built) : undefined;
  const layout = predictionsLayout(built.plan.result, dataset, project.data?.keep, explaining?.names);
  const scorer = new Scorer(built.plan);
  return {
    header: layout.header,
    columns: new Set([...built.plan.inputs.flatMap(({ name }) => binding.get(name)!.columns), ...layout.kept]),
    linesOf(batch) {
      const { columns, scores } = scoreBatch(scorer, binding, batch);
      const bytes = predictionLines(layout, batch, scores, explaining?.explain(columns, scores));
      return { bytes, rows: scores.length, rejected: scores.problems.size, warnings: batch.warnings };
    },
  };
}
