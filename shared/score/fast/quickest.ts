import type { Predictor } from '../../plan/plan';
import { plainPredictor } from '../predictors';
import type { Predict } from '../predictors';
import { fastForest } from './fast-forest';

/** Preparing the kernel's records costs about as much as scoring this many rows without them. */
const ROWS_WORTH_PREPARING = 300;

/** Scores a forest plainly until it has seen enough rows to repay the fast path, as a page of the preview never does. */
export function quickestPredictor(predictor: Predictor): Predict {
  const plain = plainPredictor(predictor);
  if (predictor.kind !== 'forest') return plain;
  let fast: Predict | undefined;
  let rows = 0;
  return (features, length) => {
    rows += length;
    if (rows >= ROWS_WORTH_PREPARING) fast ??= fastForest(predictor);
    return (fast ?? plain)(features, length);
  };
}
