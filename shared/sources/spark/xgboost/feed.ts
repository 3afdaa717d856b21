// The values that a booster receives from a Spark vector.
import { coalesce, missing, when } from '../../../plan/compose';
import type { Feature } from '../../../plan/plan';
import type { Booster } from '../../xgboost/booster';
import { explainMissing } from '../../xgboost/booster';
import type { Scope } from '../frame/scope';
import { DENSE } from '../frame/vector';
import type { Storage, VectorColumn } from '../frame/vector';
import { featureOf } from '../predictors/predictor';
import type { Feeding } from './saved-booster';

/** It is below no threshold, so it goes the way of a NaN that is compared. */
const LARGEST_FLOAT = 3.4028234663852886e38;

/** A model that refuses sparse rows cannot have been trained on them, so a vector of unknown form is dense. */
export function storageSeen({ storage }: VectorColumn, { absent }: Feeding): Storage {
  return storage.assumed && absent !== 'missing' ? DENSE : storage;
}

export function rejectSparse(scope: Scope, vector: VectorColumn, feeding: Feeding): void {
  if (feeding.absent !== 'rejected') return;
  const reason =
    'So many values are 0 that Spark stores the row as a sparse vector, which XGBoost refuses ' +
    'unless missing is 0 or allowNonZeroForMissing is set';
  scope.reject(storageSeen(vector, feeding).sparse(), vector, reason);
}

export function fed(scope: Scope, vector: VectorColumn, index: number, feeding: Feeding): Feature {
  const feature = featureOf(vector, index);
  let { value } = feature;
  const compared = feeding.comparesNaN && scope.canBeMissing(value);
  if (compared) value = coalesce(value, LARGEST_FLOAT);
  // Where 0 is the missing value, an absent slot is missing already.
  if (feeding.absent === 'missing' && feeding.missing !== 0)
    value = when(vector.storage.absent(index), missing(), value);
  return { ...feature, value: scope.derive(`stored(${feature.label})`, value), ...(compared && { levels: undefined }) };
}

export function explainsNaN(booster: Booster, { comparesNaN }: Feeding): string {
  const isCompared = comparesNaN && booster.model.kind === 'trees';
  return isCompared ? 'counts as larger than every threshold of the trees' : explainMissing(booster);
}
