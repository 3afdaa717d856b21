import type { SavedStage } from '../saved/saved-stage';

export interface InvalidRule {
  /** Whether the stage finds a place for a value that it does not expect. */
  keeps: boolean;
  /** Whether it drops the row, as opposed to failing. */
  skips: boolean;
  /** Why a row is rejected: "Spark's StringIndexer fails on an unseen value". */
  reason(what: string): string;
}

export function failsOn(saved: SavedStage, what: string): string {
  return `Spark's ${saved.name.replace(/Model$/, '')} fails on ${what}`;
}

export function readInvalidRule(saved: SavedStage): InvalidRule {
  const mode = saved.choice('handleInvalid', ['error', 'skip', 'keep']);
  const skips = mode === 'skip';
  const reason = (what: string): string =>
    skips ? `Spark's ${saved.name.replace(/Model$/, '')} drops a row with ${what}` : failsOn(saved, what);
  return { keeps: mode === 'keep', skips, reason };
}
