// What the window is told: summaries and pages of rows, as plain data.
import type { Dataset } from '../dataset/dataset';
import type { Profile } from '../dataset/profile/profile';
import type { ErrorMeasure } from '../inspect/metrics/error-measures';
import type { Scalar } from '../plan/expression';
import type { Problem } from '../problem';
import type { Treatments } from '../project/field-options';
import type { ModelField, Naming, Observation, SlotLayout } from '../sources/built-model';
import type { ModelFile } from '../sources/read-model';
import type { SourceSummary } from '../sources/source';

export type { Profile };
export type ModelView = SourceSummary & Pick<ModelFile, 'members'>;

export type FileKind = 'model' | 'data' | 'names';

export interface DataView extends Omit<Dataset, 'batches' | 'chunked' | 'limited'> {
  firstRows: (string | null)[][];
}

/** How often the predictors read a field. */
export interface FieldUse {
  numericSplits: number;
  setSplits: number;
  weights: number;
}

export interface FieldView extends ModelField {
  use: FieldUse;
  /** The dataset's columns that feed it, by index: one, unless it is rebuilt from indicators. */
  columns: number[];
  /** The parts of its kind's default that do not suit its type, and so leave it as trained. */
  unfit: (keyof Treatments)[];
}

export interface ResultView {
  /** Absent where the model predicts numbers. */
  labels?: string[];
  predictions: string[];
  probabilities: string[];
  /** What an opened PMML file calls things, which a saved copy keeps. */
  naming?: Naming;
}

export type Warning = Pick<Observation, 'message' | 'remedy'> & Pick<Problem, 'choice'>;

/** The model under the project's choices, laid against the dataset. */
export interface Overview {
  fields: FieldView[];
  result: ResultView;
  slots?: SlotLayout;
  /** The index of the column with the true answer. */
  target?: number;
  warnings: Warning[];
  /** Statistics that the project asks for and does not hold yet, by field. */
  statistics: Map<string, Scalar>;
  /** Why rows cannot be scored yet. The rest is still shown, so that the analyst can put it right. */
  problem?: Problem;
}

/** What reading a dataset to its end, or to its row limit, tells. */
export interface DataSize {
  rows: number;
  /** Whether the row limit left rows out. */
  cut: boolean;
  warnings: string[];
}

export interface Profiles {
  fields: Map<string, Profile>;
  /** The columns that feed no field, by index. */
  columns: Map<number, Profile>;
  /** About the columns that the model reads. */
  warnings: string[];
}

export type Condition = 'missing' | 'invalid' | 'outlier';

export interface Effect {
  cells: number;
  /** Rows in which such a cell is treated otherwise than in training, and whose result differs. */
  changed: number;
}

export type Effects = Record<Condition, Effect> & { changed: number };

/** What the treatments do over the whole dataset, against "as trained". */
export interface Impact {
  rows: number;
  rejected: number;
  rejectedAsTrained: number;
  /** Rows in which the prediction, a probability or the rejection differs. */
  changed: number;
  /** Rows that get another class. Absent where the model predicts numbers. */
  reclassified?: number;
  /** Absent without classes or without a target. */
  wrong?: number;
  /** Rows whose target is empty or none of the classes. Present with `wrong`. */
  unjudged?: number;
  fields: Map<string, Effects>;
  /** Over the cells that follow each kind's default. */
  defaults: Record<'continuous' | 'categorical', Effects>;
}

export interface CellView {
  text: string | null;
  condition?: Condition;
  /** What the model gets in its place, null being "missing". Absent where the cell passes as it is. */
  becomes?: Scalar | null;
  rejects?: boolean;
}

/** A rejected row has a problem and nothing else. */
export interface RowResult {
  predictions: (string | number)[];
  probabilities: number[];
  problem?: string;
}

export interface RowView extends RowResult {
  /** The row's place in the dataset, from 0. */
  index: number;
  /** Present where the treatments change the result. */
  asTrained?: RowResult;
  /** A number, a class's label, or else the cell as it is written. */
  actual?: string | number | null;
  wrong?: boolean;
  /** The prediction less the true answer, where both are numbers. NaN where a measure gives none. */
  errors?: Record<ErrorMeasure, number>;
  /** By field name. */
  cells: Map<string, CellView>;
  /** The cells of columns that feed no field, by index. */
  texts: Map<number, string | null>;
}

export interface RowPage {
  /** The number of rows that pass the filter. */
  total: number;
  start: number;
  rows: RowView[];
}

export interface PmmlText {
  text: string;
  /** Whether the document goes on after `text`. */
  cut: boolean;
}
