import { InputError, type Problem } from '../problem';

/** How a request ended, as plain data: errors lose their class and fields between processes. */
export type Outcome<T> =
  | { status: 'done'; value: T }
  | { status: 'cancelled' }
  /** Something the analyst can put right, or the loss of the engine's process. */
  | { status: 'problem'; problem: Problem }
  /** A fault in Modelport. */
  | { status: 'failed'; message: string };

export const REMEDY_FOR_MEMORY =
  'Your choices are kept, so try again. If it happens again, close other programs or, for a large dataset, set “Row limit” in Load.';

/** V8 ends the process when its heap is full, but only throws when it is refused a large array. */
function isLackOfMemory(error: unknown): boolean {
  return error instanceof RangeError && /allocation failed|could not allocate|out of memory/i.test(error.message);
}

export async function outcomeOf<T>(work: () => T | Promise<T>, signal?: AbortSignal): Promise<Outcome<T>> {
  try {
    return { status: 'done', value: await work() };
  } catch (error) {
    if (signal?.aborted) return { status: 'cancelled' };
    if (error instanceof InputError) return { status: 'problem', problem: error.problem };
    if (isLackOfMemory(error)) {
      return { status: 'problem', problem: { cause: 'There is not enough memory.', remedy: REMEDY_FOR_MEMORY } };
    }
    console.error(error);
    return { status: 'failed', message: error instanceof Error ? error.message : String(error) };
  }
}
