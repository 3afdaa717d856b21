// Finds the booster in an XGBoost stage's folder, and the rules of the version that saved it.
import { quote } from '../../../problem';
import { isAtLeast } from '../../xgboost/booster';
import type { Booster } from '../../xgboost/booster';
import { boosterFormat, readBooster } from '../../xgboost/read-booster';
import type { SavedStage } from '../saved/saved-stage';

/** What a version does with a vector before the booster sees it. */
export interface Feeding {
  /** The value that counts as missing, or NaN for none. */
  missing: number;
  /** What becomes of the slots that a sparse row leaves out. `faulty` versions misread such a row. */
  absent: 'missing' | 'zero' | 'rejected' | 'faulty';
  /** Whether NaN is passed on as a value, which fails every comparison and so goes right. */
  comparesNaN: boolean;
}

const CLASS_COUNT_BYTES = 4;

export function readJvmBooster(saved: SavedStage): Booster {
  const { files, metadata } = saved.contents;
  const current = files.get('data/model');
  if (current) return readBooster(current);
  if (files.has('data')) {
    saved.refuse(
      'XGBoost4J-Spark 0.7 saved this model, and Modelport reads those of 0.80 and later.',
      'Save its booster alone with booster.saveModel, and load that file.',
    );
  }
  const [, bytes] =
    [...files].find(([path]) => /^data\/XGBoost\w+Model$/.test(path)) ??
    saved.damaged(`Its data folder has no booster, neither "model" nor ${quote(saved.name)}.`);
  // Up to 1.6 a classifier's file starts with its number of classes.
  const rest = bytes.subarray(CLASS_COUNT_BYTES);
  const hasCount =
    !('xgboostVersion' in metadata) && bytes[0] === 0 && bytes[1] === 0 && boosterFormat(rest) !== undefined;
  return readBooster(hasCount ? rest : bytes);
}

/** PySpark writes the JSON as text, cut into lines. */
export function readPythonBooster(saved: SavedStage): Booster {
  const parts = [...saved.contents.files].filter(([path]) => path.startsWith('model/part-')).map(([, bytes]) => bytes);
  if (parts.length === 0) saved.damaged('Its model folder is absent or empty.');
  return readBooster(Buffer.concat(parts).filter((byte) => byte !== 0x0a && byte !== 0x0d));
}

export function jvmFeeding(saved: SavedStage, { version }: Booster): Feeding {
  const missing = saved.number('missing', NaN);
  if (saved.contents.files.has('data/model')) {
    return { missing, absent: isAtLeast(version, 3, 4, 1) ? 'zero' : 'faulty', comparesNaN: false };
  }
  // A booster from before 1.0 does not record its version. The parameter batchSize came with 0.90.
  const { parameters } = saved;
  const isOld = !isAtLeast(version, 1) && !('allowNonZeroForMissing' in parameters);
  if (isOld && !('batchSize' in parameters)) return { missing, absent: 'missing', comparesNaN: true };
  const allowed = missing === 0 || saved.flag('allowNonZeroForMissing', false);
  return { missing, absent: allowed ? 'missing' : 'rejected', comparesNaN: isOld && !Number.isNaN(missing) };
}

export function pythonFeeding(saved: SavedStage): Feeding {
  const absent = saved.flag('enable_sparse_data_optim', false) ? 'missing' : 'zero';
  return { missing: saved.number('missing', NaN), absent, comparesNaN: false };
}
