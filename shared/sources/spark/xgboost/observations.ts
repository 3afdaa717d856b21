// What goes quietly wrong between Spark's stages and XGBoost.
import { lazyEach } from '../../../lazy';
import { isConstant } from '../../../plan/compose';
import type { Expr } from '../../../plan/expression';
import type { Observation } from '../../built-model';
import type { Booster } from '../../xgboost/booster';
import { zeroIsMissing } from '../../xgboost/observations';
import { UNKNOWN } from '../features/string-indexer';
import { ALWAYS, either } from '../frame/column';
import type { Scope } from '../frame/scope';
import { creditOf } from '../frame/vector';
import type { SlotAttribute, VectorColumn } from '../frame/vector';
import { featureOf } from '../predictors/predictor';
import { storageSeen } from './feed';
import type { Feeding } from './saved-booster';

export interface Scene {
  scope: Scope;
  booster: Booster;
  vector: VectorColumn;
  feeding: Feeding;
  /** The slots that the booster reads. */
  used: number[];
}

/** An observation about the fields of those slots for which `concerns` gives a condition. */
function about(
  { vector, used }: Scene,
  observation: Omit<Observation, 'fields'>,
  concerns: (attribute: SlotAttribute, index: number) => Expr | false | undefined,
): Observation[] {
  const conditions = new Map<string, Set<Expr>>();
  for (const index of used) {
    const attribute = vector.attribute(index);
    const [name, condition] = [creditOf(attribute), concerns(attribute, index)];
    if (name === undefined || !condition || isConstant(condition, false)) continue;
    conditions.set(name, (conditions.get(name) ?? new Set<Expr>()).add(condition));
  }
  const fields = [...conditions].map(([name, each]) => {
    const when = [...each].reduce(either);
    return isConstant(when, true) ? { name } : { name, when };
  });
  return fields.length ? [{ ...observation, fields }] : [];
}

function splitAsNumbers(scene: Scene): Observation[] {
  const { model } = scene.booster;
  const thresholded = new Set<number>();
  for (const { left, feature, sets } of model.kind === 'trees' ? model.trees : []) {
    left.forEach((child, node) => child >= 0 && !sets.has(node) && thresholded.add(feature[node]!));
  }
  const message =
    'Indexed categories are split by thresholds, as if their codes had an order, because XGBoost was not told ' +
    'their feature types.';
  // Between two levels a threshold is as good as a set.
  return about(scene, { code: 'category-split-as-number', message }, ({ indexed, levels = [] }, index) => {
    return indexed && thresholded.has(index) && levels.filter((level) => level !== UNKNOWN).length > 2 && ALWAYS;
  });
}

function hiddenMissing(scene: Scene): Observation[] {
  const message =
    'An indexer with handleInvalid "keep" turns missing values into a category of their own, so XGBoost never ' +
    'sees them as missing and cannot tell them from unseen levels.';
  const isMissing = lazyEach((source: Expr) => scene.scope.isMissing(source));
  return about(
    scene,
    { code: 'missing-hidden-in-bucket', message },
    ({ indexed }) => indexed?.keeps && isMissing(indexed.source),
  );
}

function zeros(scene: Scene): Observation[] {
  const { vector, feeding } = scene;
  const { storage } = vector;
  const everyZero = (more?: Partial<Observation>): Observation[] => {
    const numbers = scene.used.filter((index) => !vector.attribute(index).indicates);
    const features = numbers.map((index) => featureOf(vector, index)).filter(({ field }) => field !== undefined);
    return features.length ? [{ ...zeroIsMissing(features), ...more }] : [];
  };
  if (feeding.missing === 0) return everyZero();
  if (feeding.absent !== 'missing' || storage.keepsZeros) return [];
  if (isConstant(storage.sparse(), true)) {
    const message =
      'Every row is a sparse vector, which leaves its zeros out, so XGBoost cannot tell a real zero from an empty cell.';
    return everyZero({ message });
  }
  const message =
    'Spark stores a row with many zeros as a sparse vector, and XGBoost takes the zeros of such a row for missing ' +
    'values. In the other rows they are real zeros. The preview and the PMML do the same, row by row.';
  return about(scene, { code: 'zero-depends-on-row', message }, (_, index) => storage.absent(index));
}

/** Where Modelport had to choose what a sparse row means. */
function sparseRows({ vector, feeding, booster }: Scene): Observation[] {
  if (feeding.absent === 'faulty' && !isConstant(storageSeen(vector, feeding).sparse(), false)) {
    const message =
      `XGBoost4J-Spark ${booster.version.join('.')} misreads or refuses sparse vectors when it predicts, and this ` +
      'pipeline can make them. Modelport reads an absent slot as 0, as training did and as 3.4.1 does, so for those ' +
      'rows it differs from that version.';
    return [{ code: 'sparse-rows-densified', message, fields: [], warn: true }];
  }
  if (feeding.absent !== 'missing' || feeding.missing === 0 || !vector.storage.assumed) return [];
  const message =
    'This model takes the absent slots of a sparse vector for missing values, and does not record how its vectors ' +
    "were stored. Modelport takes them to be sparse, as from Spark's LibSVM reader, so every zero is missing. If an " +
    'assembler made them, give that pipeline as the pre-processing; if they were dense, read absent entries as zero.';
  return [{ code: 'sparse-rows-assumed', message, fields: [], warn: true }];
}

export function observe(scene: Scene): Observation[] {
  return [splitAsNumbers, zeros, hiddenMissing, sparseRows].flatMap((look) => look(scene));
}

/** `trained` are the pipeline's own names for the two classes, and `given` the project's. */
export function swappedProbabilities(trained: string[], given: string[] = trained): Observation[] {
  const swapped = [...trained].reverse();
  const givenAs = (labels: string[]): boolean => labels.every((label, index) => label === given[index]);
  if (givenAs(swapped)) return [];
  const message =
    'With two classes and the objective multi:softprob, XGBoost4J-Spark swaps the two probabilities, so it predicts ' +
    'the opposite class. Modelport does the same. Naming the classes in the opposite order to training puts that right.';
  // Labels of the analyst's own may be swapped already.
  const remedy = givenAs(trained) ? { label: 'Swap the labels', model: { labels: swapped } } : undefined;
  return [{ code: 'probabilities-swapped', message, fields: [], warn: true, ...(remedy && { remedy }) }];
}

export const CLASSES_LOST_ON_LOADING: Observation = {
  code: 'classes-lost-on-loading',
  message:
    'When XGBoost4J-Spark 3.0 to 3.4 loads a saved model of three or more classes, it takes it for one of two and ' +
    'predicts wrongly. Modelport predicts as the model did before it was saved.',
  fields: [],
  warn: true,
};

export const COLUMNS_MISREAD: Observation = {
  code: 'columns-misread',
  message:
    'This model takes plain columns (featuresCols). With those, XGBoost4J-Spark 3.4 mixes up its output columns, so ' +
    "that a regressor returns its first feature. Modelport gives the booster's own prediction, which may differ " +
    "from Spark's.",
  fields: [],
  warn: true,
};
