import { InputError } from '../../../problem';
import type { SavedStage } from './saved-stage';

export function unfitted({ name }: SavedStage): InputError {
  return new InputError({
    cause: `This ${name} was saved before it was fitted, so it holds no trained model.`,
    remedy: 'In Spark, call fit() on it and save the model that this returns.',
  });
}
