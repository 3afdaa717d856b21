import { InputError, type Problem } from '../problem';

/** How a request ended, as plain data: errors lose their class and fields between processes. */
export type Outcome<T> =
  | { status: 'done'; value: T }
  | { status: 'cancelled' }
  /** Something the analyst can put right, or the loss of the engine's process. */
  | { status: 'problem'; problem: Problem }
  /** A fault in Modelport. */
  | { status: 'failed'; message: string };

export async function outcomeOf<T>(work: () => T | Promise<T>, signal?: AbortSignal): Promise<Outcome<T>> {
  try {
    return { status: 'done', value: await work() };
  } catch (error) {
    if (signal?.aborted) return { status: 'cancelled' };
    if (error instanceof InputError) return { status: 'problem', problem: error.problem };
    console.error(error);
    return { status: 'failed', message: error instanceof Error ? error.message : String(error) };
  }
}
