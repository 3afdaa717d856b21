// The messages between main and the engine's utility process.
import type { Progress } from '../progress';
import type { EngineRequestName } from './engine';
import type { Outcome } from './outcome';

/** Main has validated the payload, and checked its paths, before it is sent. */
export type ToEngine =
  { type: 'request'; id: number; name: EngineRequestName; payload: unknown } | { type: 'cancel'; id: number };

/** Every request is settled once, a cancelled one too: that is how main knows that the engine is not stuck. */
export type FromEngine =
  { type: 'progress'; id: number; progress: Progress } | { type: 'settled'; id: number; outcome: Outcome<unknown> };
