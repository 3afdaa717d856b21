// XGBoost4J-Spark 0.7 saved a model as one file: a few of Spark's settings, written by Java, and then the booster.
import { InputError } from '../../problem';
import type { ByteReader } from './byte-reader';

const CLASSIFIER = '\0\x05_cls_';
const REGRESSOR = '\0\x05_reg_';
const NO_THRESHOLDS = -1;

export function hasSparkPrefix(head: string): boolean {
  return head.startsWith(CLASSIFIER) || head.startsWith(REGRESSOR);
}

/** Moves past the prefix, if there is one. */
export function skipSparkPrefix(reader: ByteReader): void {
  const isClassifier = reader.takes(CLASSIFIER);
  if (!isClassifier && !reader.takes(REGRESSOR)) return;
  // The names of the features, label and prediction columns, and of a classifier's raw prediction.
  for (let names = isClassifier ? 4 : 3; names > 0; names--) reader.claim(reader.view.getUint16(reader.claim(2)));
  const saysNoThresholds = (): boolean => reader.view.getInt32(reader.claim(4)) === NO_THRESHOLDS;
  // Later releases write the number of classes first.
  if (!isClassifier || saysNoThresholds() || saysNoThresholds()) return;
  throw new InputError({
    cause: 'This XGBoost4J-Spark 0.7 classifier has class thresholds, which Modelport does not apply.',
    remedy: 'Save its booster alone, with model.booster.saveModel("model.bin"), and apply them to the probabilities.',
  });
}
