// The Plan: everything that decides a prediction, as plain data. The scorer and the PMML writer see nothing else.
import type { Expr, Scalar, ValueType } from './expression';

export type FieldKind = 'continuous' | 'categorical' | 'ordinal';
export type FieldType = 'integer' | 'float' | 'double' | 'string' | 'boolean';
export type Bounds = [low: number | null, high: number | null];
export type Statistic = 'asMean' | 'asMedian' | 'asMode' | 'asMin' | 'asMax';

export type MissingTreatment = { treat: 'asIs' | 'returnInvalid' } | { treat: 'asValue' | Statistic; value: Scalar };
export type InvalidTreatment = { treat: 'returnInvalid' | 'asIs' | 'asMissing' } | { treat: 'asValue'; value: Scalar };
export type OutlierTreatment = { treat: 'asIs' } | { treat: 'asMissingValues' | 'asExtremeValues'; bounds: Bounds };

/** A field and what happens to its values at the door. Every Scalar here has the field's own type, markers aside. */
export interface InputField {
  name: string;
  kind: FieldKind;
  type: FieldType;
  /** The valid values, if they are listed. */
  levels?: Scalar[];
  range?: Bounds;
  /** Cells that mean "missing" by their text, such as NA. An empty cell always does. */
  markers: string[];
  /** Values that mean "missing" however they are spelled, such as -999. */
  sentinels: Scalar[];
  /** `asIs` passes an unlisted level or a number out of range. A cell that is not of the type is still rejected. */
  invalid: InvalidTreatment;
  outliers: OutlierTreatment;
  missing: MissingTreatment;
}

export type Treatments = Pick<InputField, 'invalid' | 'outliers' | 'missing'>;

export function valueTypeOf(type: FieldType): ValueType {
  return type === 'string' || type === 'boolean' ? type : 'number';
}

/** A number that a predictor reads. */
export interface Feature {
  value: Expr;
  /** What the analyst calls it: "age", or "sex=F" for an indicator. */
  label: string;
  /** The input field that gets the credit for it in importances and explanations, if one does. */
  field?: string;
  /** The names of its values 0, 1, 2…, where it is a category's code. */
  levels?: string[];
}

/** A binary tree as one array per property, indexed by node. Node 0 is the root, and every node is reachable. */
export interface Tree {
  /** The index of the forest's output that this tree adds to. */
  output: number;
  /** -1 at a leaf. */
  left: Int32Array;
  right: Int32Array;
  /** An index into the forest's features. */
  feature: Int32Array;
  /** Compared as the forest's `test` says. Never NaN at a numeric split. */
  threshold: Float64Array;
  /** Nodes that split by a set in place of a threshold: a value in the set goes right, any other left. */
  sets: Map<number, number[]>;
  missingLeft: Uint8Array;
  /** What a leaf adds, with any weight of the tree already applied. Finite. */
  value: Float64Array;
  cover?: Float64Array;
  gain?: Float64Array;
  /** True where the splits are those of the tree before (vector leaves), so that they are counted once. */
  repeatsSplits?: boolean;
}

/** With `float32`, every operand and every partial result is rounded to float32. */
export type Precision = 'float32' | 'float64';

/** Sums of trees. The results are never missing. */
export interface Forest {
  kind: 'forest';
  features: Feature[];
  outputs: { name: string; base: number }[];
  trees: Tree[];
  /** What sends a value left. `float32<` rounds the value first, and its thresholds are float32. */
  test: 'float32<' | '<' | '<=';
  precision: Precision;
  /** Whether a sum starts from its base or gets it last, which decides the last bit. */
  base: 'first' | 'last';
}

/** Weighted sums of the features, in their order. Missing if a feature with a weight other than 0 is. */
export interface Linear {
  kind: 'linear';
  features: Feature[];
  outputs: { name: string; base: number; weights: number[] }[];
  precision: Precision;
  base: 'first' | 'last';
}

export interface Derivation {
  kind: 'derive';
  name: string;
  value: Expr;
}

export type Predictor = Forest | Linear;
/** A step reads the inputs and the steps before it. */
export type Step = Derivation | Predictor;

/** A row for which `when` is true gets no prediction. Missing counts as false. */
export interface Rejection {
  when: Expr;
  /** The input fields to blame. The scorer puts their names and the row's values before the reason. */
  fields: string[];
  /** A clause with no full stop: "Spark's StringIndexer fails on a missing or unseen value". */
  reason: string;
}

/** How scores become one probability per class. */
export type Probabilities =
  /** Two classes; `margin` is the log-odds of the second. */
  | { link: 'logit'; margin: Expr }
  | { link: 'softmax'; scores: Expr[] }
  /** Each score, which is not negative, over their sum. */
  | { link: 'share'; scores: Expr[] };

/** At least one of `probabilities` and `winner` is there. A cluster is a class without probabilities. */
export interface Classification {
  kind: 'classes';
  labels: string[];
  probabilities?: Probabilities;
  /** The index of the predicted class. By default, the first of the most probable. */
  winner?: Expr;
}

export interface Regression {
  kind: 'numbers';
  /** One is called `prediction`; several are `prediction(0)`, `prediction(1)`… */
  values: Expr[];
}

/** A row for which any part of the result is missing gets no prediction. */
export type Result = Classification | Regression;

export interface Plan {
  inputs: InputField[];
  steps: Step[];
  rejections: Rejection[];
  result: Result;
}

/** The expressions that make up a result. */
export function resultExprs(result: Result): Expr[] {
  if (result.kind === 'numbers') return result.values;
  const { probabilities, winner } = result;
  const scores = probabilities?.link === 'logit' ? [probabilities.margin] : (probabilities?.scores ?? []);
  return winner ? [...scores, winner] : scores;
}

/** The names of a result's columns, which are also the PMML's output fields. */
export function resultColumns(result: Result): { predictions: string[]; probabilities: string[] } {
  if (result.kind === 'classes') {
    const probabilities = result.probabilities ? result.labels.map((label) => `probability(${label})`) : [];
    return { predictions: ['prediction'], probabilities };
  }
  const { values } = result;
  const predictions = values.length === 1 ? ['prediction'] : values.map((_, index) => `prediction(${index})`);
  return { predictions, probabilities: [] };
}

export function stepNames(step: Step): string[] {
  return step.kind === 'derive' ? [step.name] : step.outputs.map((output) => output.name);
}

export function stepExprs(step: Step): Expr[] {
  return step.kind === 'derive' ? [step.value] : step.features.map((feature) => feature.value);
}
