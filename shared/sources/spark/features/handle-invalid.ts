import type { Frame } from '../frame/frame';
import type { SavedStage } from '../saved/saved-stage';

export interface InvalidRule {
  /** Whether the stage finds a place for a value that it does not expect. */
  keeps: boolean;
  /** Whether it drops the row, as opposed to failing. */
  skips: boolean;
  /** Why a row is rejected: "Spark's StringIndexer fails on an unseen value". */
  reason(what: string): string;
  /** What becomes of such a value unless it is kept, as a clause for the wizard. */
  explains: string;
}

function titleOf(saved: SavedStage): string {
  return `Spark's ${saved.name.replace(/Model$/, '')}`;
}

export function failsOn(saved: SavedStage, what: string): string {
  return `${titleOf(saved)} fails on ${what}`;
}

export function readInvalidRule(saved: SavedStage): InvalidRule {
  const mode = saved.choice('handleInvalid', ['error', 'skip', 'keep']);
  const skips = mode === 'skip';
  const reason = (what: string): string =>
    skips ? `${titleOf(saved)} drops a row with ${what}` : failsOn(saved, what);
  return { keeps: mode === 'keep', skips, reason, explains: `rejects its row, as ${titleOf(saved)} does` };
}

/** A stage that skips drops a row for any of its columns, so building one builds them all, but for the label. */
export function skippingTogether(frame: Frame, outputs: string[], rule: InvalidRule): Frame {
  if (!rule.skips || outputs.length < 2) return frame;
  const definitions = outputs.map((output) => frame.definition(output));
  return definitions.reduce(
    (next, definition, index) =>
      next.with(
        outputs[index]!,
        (usage) => {
          const { target } = frame.scope.plan.facts;
          const column = definition.build(usage);
          for (const other of definitions) if (!target || other.origin !== target) other.build({});
          return column;
        },
        definition,
      ),
    frame,
  );
}
