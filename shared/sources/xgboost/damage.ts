import { InputError } from '../../problem';
import { withCommas } from '../../words';

const REMEDY = 'Copy the file again, or save the model again.';

/** `detail` is a clause with no full stop. */
export function damaged(detail: string): InputError {
  return new InputError({ cause: `The XGBoost model is damaged: ${detail}.`, remedy: REMEDY });
}

export function cutShort(length: number): InputError {
  return new InputError({
    cause: `The XGBoost model is cut short or damaged: it ends after ${withCommas(length)} bytes, before it is complete.`,
    remedy: REMEDY,
  });
}
