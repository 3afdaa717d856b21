import { InputError } from '../problem';
import type { Problem } from '../problem';

/** Fails unless the work is refused with an InputError. */
export async function refusal(work: Promise<unknown> | (() => unknown)): Promise<Problem> {
  try {
    await (typeof work === 'function' ? work() : work);
  } catch (error) {
    if (error instanceof InputError) return error.problem;
    throw error;
  }
  throw new Error('Nothing was refused.');
}
