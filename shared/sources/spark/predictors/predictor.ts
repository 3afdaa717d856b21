// What every predictor shares: the columns that it adds, and being the model's result if no other follows.
import { lazy } from '../../../lazy';
import type { Expr } from '../../../plan/expression';
import { probabilityExprs } from '../../../plan/links';
import type { Classification, Feature, Regression } from '../../../plan/plan';
import { quote } from '../../../problem';
import type { SourceFacts } from '../../built-model';
import { ALWAYS, scalarColumn } from '../frame/column';
import type { Column, ScalarColumn } from '../frame/column';
import type { Frame } from '../frame/frame';
import type { Usage } from '../frame/inputs';
import { creditOf, vectorColumn } from '../frame/vector';
import type { VectorColumn } from '../frame/vector';
import type { SavedStage } from '../saved/saved-stage';
import type { Stage } from '../stage';
import { winnerOf } from './classes';

export interface Prediction {
  result: Classification | Regression;
  /** A classifier's rawPrediction. */
  raw?(): Expr[];
  /** A generalised linear model's linkPrediction. */
  link?: Expr;
  /** Adds what is worth saying about the model, once it is known to be the last. Classes have their names by then. */
  describe?(facts: SourceFacts, labels: string[]): void;
}

export interface PredictorParts extends Pick<Stage, 'options' | 'rounds'> {
  /** "random forest classifier, 20 trees" */
  title: string;
  /** The size of the vector that it takes, unless it reads its features in a way of its own. */
  features: number | ((frame: Frame, column: string, usage: Usage) => VectorColumn);
  /** What it does with NaN, as a clause for the wizard. By default it gives no prediction. */
  explainsNaN?: string;
  predict(vector: VectorColumn, frame: Frame): Prediction;
}

const UNSUPPORTED_OUTPUTS = ['leafCol', 'varianceCol', 'leafPredictionCol', 'contribPredictionCol', 'pred_contrib_col'];

export function featureOf(vector: VectorColumn, index: number): Feature {
  const attribute = vector.attribute(index);
  const { label, levels } = attribute;
  const field = creditOf(attribute);
  return { value: vector.slot(index), label, ...(field !== undefined && { field }), ...(levels && { levels }) };
}

/** The columns that a later stage can read, by the parameter that names each. */
function outputsOf(
  saved: SavedStage,
  frame: Frame,
  read: () => VectorColumn,
  predict: () => Prediction,
): Record<string, (name: string) => Column> {
  const { scope } = frame;
  const absent = (name: string): never =>
    frame.refuse(
      `Modelport cannot compute its column ${quote(name)}.`,
      'Retrain the later stages without that column.',
    );
  const scalar = (name: string, value: Expr | undefined): ScalarColumn =>
    scalarColumn(scope.derive(name, value ?? absent(name)), read().fields, { missingIsNaN: ALWAYS });
  const vector = (name: string, values: Expr[] = absent(name)): Column =>
    vectorColumn(scope, {
      name,
      size: values.length,
      slot: (at) => values[at]!,
      fields: read().fields,
      storage: 'dense',
    });
  return {
    ...Object.fromEntries(UNSUPPORTED_OUTPUTS.map((parameter) => [parameter, absent])),
    linkPredictionCol: (name) => scalar(name, predict().link),
    rawPredictionCol: (name) => vector(name, predict().raw?.()),
    probabilityCol(name) {
      const { result } = predict();
      const probabilities = result.kind === 'classes' ? result.probabilities : undefined;
      return vector(name, probabilities && probabilityExprs(scope, probabilities));
    },
    predictionCol(name) {
      const { result } = predict();
      if (result.kind === 'numbers') return scalar(name, result.values[0]);
      // From 3.0 Spark's own classifiers call their prediction nominal, so that an Interaction expands it.
      const isNominal = saved.since(3) && saved.className.startsWith('org.apache.spark.');
      return { ...scalar(name, winnerOf(scope, result)), ...(isNominal && { levels: result.labels }) };
    },
  };
}

export function predictorStage(saved: SavedStage, parts: PredictorParts): Stage {
  const { title, features, predict, explainsNaN = 'leaves its row without a prediction', ...more } = parts;
  const [prediction, label] = [saved.text('predictionCol', 'prediction'), saved.text('labelCol', '')];
  const usage = { explains: { missing: explainsNaN } };
  const readFrom = (frame: Frame, column: string): VectorColumn =>
    typeof features === 'number' ? frame.vector(column, features, usage) : features(frame, column, usage);
  return {
    ...more,
    predictor: title,
    classifier: {
      read: readFrom,
      raw: (vector, frame) => predict(vector, frame).raw?.() ?? saved.damaged('It is no classifier.'),
    },
    apply(frame) {
      const read = lazy(() => frame.locating(() => readFrom(frame, saved.text('featuresCol', 'features'))));
      const predicted = lazy(() => frame.locating(() => predict(read(), frame)));
      let next = frame;
      for (const [parameter, build] of Object.entries(outputsOf(saved, frame, read, predicted))) {
        const name = parameter === 'predictionCol' ? prediction : saved.text(parameter, '');
        if (name) next = next.with(name, () => build(name));
      }
      return next.withOutcome({
        read,
        prediction: prediction ? next.definition(prediction) : undefined,
        label: label ? frame.definition(label) : undefined,
        result(named) {
          const { result, describe } = predicted();
          const labels = result.kind === 'classes' ? named(result.labels) : [];
          describe?.(frame.scope.plan.facts, labels);
          return result.kind === 'classes' ? { ...result, labels } : result;
        },
      });
    },
  };
}
