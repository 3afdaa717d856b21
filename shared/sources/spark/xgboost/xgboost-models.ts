// The models of XGBoost4J-Spark and of PySpark's xgboost.spark.
import * as z from 'zod';
import { subtract } from '../../../plan/compose';
import type { Expr } from '../../../plan/expression';
import type { Classification } from '../../../plan/plan';
import type { Observation, SparkTraining } from '../../built-model';
import { addBooster } from '../../xgboost/add-booster';
import { describeSize, isAtLeast } from '../../xgboost/booster';
import type { Booster } from '../../xgboost/booster';
import { outputRule } from '../../xgboost/objectives';
import { roundsAfterBest } from '../../xgboost/observations';
import { predictions } from '../../xgboost/outputs';
import { readInvalidRule } from '../features/handle-invalid';
import { assemble } from '../features/vector-assembler';
import type { Frame } from '../frame/frame';
import type { Usage } from '../frame/inputs';
import type { Scope } from '../frame/scope';
import { DENSE } from '../frame/vector';
import type { VectorColumn } from '../frame/vector';
import { classification, exceeds, numbered, opposed, readThresholds } from '../predictors/classes';
import { predictorStage } from '../predictors/predictor';
import type { Prediction } from '../predictors/predictor';
import { count } from '../saved/linalg';
import type { SavedStage } from '../saved/saved-stage';
import type { Stage, StageReader } from '../stage';
import { explainsNaN, fed, rejectSparse } from './feed';
import { CLASSES_LOST_ON_LOADING, COLUMNS_MISREAD, observe, swappedProbabilities } from './observations';
import { jvmFeeding, pythonFeeding, readJvmBooster, readPythonBooster } from './saved-booster';
import type { Feeding } from './saved-booster';

type Task = SparkTraining['task'];

/** How the two APIs differ. */
interface Wrapper {
  api: SparkTraining['api'];
  booster: Booster;
  feeding: Feeding;
  /** The plain columns that it may take in place of a vector, and whether it joins them as VectorAssembler does. */
  columns: string[];
  assembles: boolean;
  /** The trees that it predicts with. */
  limit: { rounds?: number; treeLimit?: number };
  classify(scope: Scope, margins: Expr[]): Classification;
  /** What to say of its own faults, given the pipeline's names for the classes and the project's. */
  quirks?(trained: string[], given?: string[]): Observation[];
}

function readFeatures(saved: SavedStage, wrapper: Wrapper, frame: Frame, name: string, usage: Usage): VectorColumn {
  const { booster, columns, assembles } = wrapper;
  let source = frame;
  if (columns.length && !(assembles && frame.defines(name))) {
    const rule = readInvalidRule(saved);
    const vector = assemble(frame, columns, name, assembles ? rule : { ...rule, keeps: true }, usage);
    source = frame.with(name, () => (assembles ? vector : { ...vector, storage: DENSE }));
  }
  if (isAtLeast(booster.version, 1, 1)) return source.vector(name, booster.slotCount, usage);
  // Older versions count slots only up to the last that training saw.
  return source.vector(name, undefined, { ...usage, leastSize: booster.slotCount });
}

function xgboostStage(saved: SavedStage, task: Task, wrapper: Wrapper): Stage {
  const { api, booster, feeding } = wrapper;
  const { model, bestRounds: best, objective } = booster;

  function predict(vector: VectorColumn, { scope }: Frame): Prediction {
    const { plan, context } = scope;
    const { rounds } = context.model;
    const limit: Wrapper['limit'] = rounds === undefined ? wrapper.limit : rounds === 'all' ? {} : { rounds };
    const used: number[] = [];
    rejectSparse(scope, vector, feeding);
    const margins = addBooster(plan, booster, {
      ...limit,
      missing: feeding.missing,
      slot(index) {
        used.push(index);
        return fed(scope, vector, index, feeding);
      },
    }).map((margin) => scope.assumePresent(margin));
    const describe: Prediction['describe'] = (facts, labels) => {
      const labelColumn = saved.text('labelCol', 'label');
      facts.training = { api, major: booster.version[0], task, objective, labelColumn, columns: vector.assembled };
      const roundsUsed = limit.rounds ?? (limit.treeLimit || undefined);
      facts.observations.push(
        ...observe({ scope, booster, vector, feeding, used }),
        ...roundsAfterBest(booster, roundsUsed),
      );
      facts.observations.push(...(wrapper.quirks?.(labels, context.model.labels) ?? []));
    };
    if (task !== 'classifier') {
      const values = predictions(plan, booster, margins);
      return { result: { kind: 'numbers', values: api === 'xgboost.spark' ? values : values.slice(0, 1) }, describe };
    }
    const isBinary = margins.length === 1 || (margins.length === 2 && api === 'XGBoost4J-Spark');
    return {
      result: wrapper.classify(scope, margins),
      raw: () => (isBinary ? opposed(margins[0]!) : margins),
      describe,
    };
  }

  return predictorStage(saved, {
    title: `XGBoost ${task}, ${describeSize(booster)}`,
    features: (frame, name, usage) => readFeatures(saved, wrapper, frame, name, usage),
    explainsNaN: explainsNaN(booster, feeding),
    predict,
    ...(model.kind === 'trees' && { options: ['rounds'], rounds: { total: model.roundEnds.length, best } }),
  });
}

/** The JVM classifier takes XGBoost's first output for the chance of class 1 whenever there are two classes. */
function classifyOnJvm(saved: SavedStage, booster: Booster, scope: Scope, margins: Expr[]): Classification {
  const rule = outputRule(booster.objective);
  const labels = numbered(Math.max(margins.length, 2));
  const thresholds = readThresholds(saved, labels.length);
  if (rule === 'sigmoid') return classification(scope, { link: 'logit', margin: margins[0]! }, thresholds);
  if (rule === 'softmax') {
    const scores = margins.length === 2 ? [...margins].reverse() : margins;
    return classification(scope, { link: 'softmax', scores }, thresholds);
  }
  const output = scope.derive('output', predictions(scope.plan, booster, margins)[0]!);
  if (rule === 'argmax') return { kind: 'classes', labels, winner: output };
  if (rule === 'step')
    return classification(scope, { link: 'share', scores: [subtract(1, output), output] }, thresholds);
  // Any other output is no probability, though Spark decides by it as if it were.
  const [first, second] = thresholds ?? [1, 1];
  return { kind: 'classes', labels, winner: exceeds(output, second! / (first! + second!)) };
}

export function xgboost4jModel(task: Task): StageReader {
  return (saved) => {
    const booster = readJvmBooster(saved);
    const isCurrent = saved.contents.files.has('data/model');
    const columns = saved.texts('featuresCols', []);
    return xgboostStage(saved, task, {
      api: 'XGBoost4J-Spark',
      booster,
      feeding: jvmFeeding(saved, booster),
      columns,
      assembles: !isCurrent,
      limit: { treeLimit: isCurrent ? 0 : saved.param('treeLimit', count, 0) },
      classify: (scope, margins) => classifyOnJvm(saved, booster, scope, margins),
      quirks(trained, given) {
        const found = isCurrent && columns.length ? [COLUMNS_MISREAD] : [];
        if (booster.objective !== 'multi:softprob' || task !== 'classifier') return found;
        if (trained.length === 2) return [...found, ...swappedProbabilities(trained, given)];
        return isCurrent ? [...found, CLASSES_LOST_ON_LOADING] : found;
      },
    });
  };
}

/** PySpark predicts through the scikit-learn wrapper, which stops at the best iteration. */
function pythonLimit(saved: SavedStage, booster: Booster): Wrapper['limit'] {
  const [first, last] = saved.param('iteration_range', z.tuple([count, count]), [0, 0]);
  if (first)
    saved.refuse(`It predicts with the rounds from ${first} on.`, 'Save it with an iteration_range that starts at 0.');
  const treeLimit = saved.param('ntree_limit', count, 0);
  return treeLimit ? { treeLimit } : { rounds: last || booster.bestRounds };
}

export function pysparkModel(task: Task): StageReader {
  return (saved) => {
    if (saved.text('base_margin_col', '')) {
      saved.refuse(
        'It starts each row from a margin in the data (base_margin_col).',
        'Train it with that column as a feature.',
      );
    }
    const booster = readPythonBooster(saved);
    return xgboostStage(saved, task, {
      api: 'xgboost.spark',
      booster,
      feeding: pythonFeeding(saved),
      columns: saved.texts('features_cols', []),
      assembles: false,
      limit: pythonLimit(saved, booster),
      classify: (scope, scores) =>
        classification(
          scope,
          scores.length === 1 ? { link: 'logit', margin: scores[0]! } : { link: 'softmax', scores },
        ),
    });
  };
}
