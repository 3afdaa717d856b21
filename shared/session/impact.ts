import type { Batch } from '../dataset/dataset';
import type { Watch } from '../progress';
import { entryOf } from '../project/dictionary';
import type { Scores } from '../score/scores';
import { changedRows } from './scoring';
import type { Run } from './session';
import { visit } from './table';
import { treatedDifferently } from './treated-field';
import { isWrong } from './truth';
import type { Effects, Impact } from './views';

/** By CellState. */
export const CONDITIONS = [undefined, 'missing', 'invalid', 'outlier'] as const;
const PARTS = [undefined, 'missing', 'invalid', 'outliers'] as const;

function noEffects(): Effects {
  return {
    missing: { cells: 0, changed: 0 },
    invalid: { cells: 0, changed: 0 },
    outlier: { cells: 0, changed: 0 },
    changed: 0,
  };
}

function countRows(length: number, holds: (row: number) => unknown): number {
  let count = 0;
  for (let row = 0; row < length; row++) if (holds(row)) count++;
  return count;
}

function addEffects(impact: Impact, { job, scoring }: Run, batch: Batch, changed: Uint8Array): void {
  // A bit per CellState, so that a row counts once for a default however many of its cells follow it.
  const counted = { continuous: new Uint8Array(batch.length), categorical: new Uint8Array(batch.length) };
  for (const [name, { field, treated }] of scoring.fields) {
    const [chosen, trained] = [treated(batch), scoring.asTrained.fields.get(name)?.treated(batch)];
    const own = entryOf(job.project.fields, name);
    const follows = PARTS.map((part) => part && !own?.[part]?.treat);
    const kind = field.kind === 'continuous' ? 'continuous' : 'categorical';
    const [effects, ofKind, marks] = [impact.fields.get(name)!, impact.defaults[kind], counted[kind]];
    const { states } = chosen;
    for (let row = 0; row < states.length; row++) {
      const state = states[row]!;
      if (!state) continue;
      const condition = CONDITIONS[state]!;
      effects[condition].cells++;
      if (follows[state]) ofKind[condition].cells++;
      if (!changed[row] || !treatedDifferently(chosen, trained, row)) continue;
      effects[condition].changed++;
      effects.changed++;
      if (!follows[state]) continue;
      if (!marks[row]) ofKind.changed++;
      if (!(marks[row]! & (1 << state))) ofKind[condition].changed++;
      marks[row]! |= 1 << state;
    }
  }
}

function countDifferent({ predictions: [predicted] }: Scores, others: Float64Array): number {
  return countRows(others.length, (row) => isWrong(predicted![row]!, others[row]!));
}

export async function impactOf(run: Run, watch: Watch): Promise<Impact> {
  const { table, scoring, target } = run;
  const classifies = scoring.plan.result.kind === 'classes';
  const impact: Impact = {
    rows: table.rows,
    rejected: 0,
    rejectedAsTrained: 0,
    changed: 0,
    reclassified: classifies ? 0 : undefined,
    wrong: classifies && target ? 0 : undefined,
    fields: new Map([...scoring.fields.keys()].map((name) => [name, noEffects()])),
    defaults: { continuous: noEffects(), categorical: noEffects() },
  };
  for await (const batch of visit(table, 'Scoring rows', watch)) {
    const [scores, trained] = [scoring.scores(batch), scoring.asTrained.scores(batch)];
    const changed = changedRows(scores, trained);
    impact.rejected += scores.problems.size;
    impact.rejectedAsTrained += trained.problems.size;
    impact.changed += countRows(batch.length, (row) => changed[row]);
    if (impact.reclassified !== undefined) impact.reclassified += countDifferent(scores, trained.predictions[0]!);
    if (impact.wrong !== undefined) impact.wrong += countDifferent(scores, target!.truth(batch));
    addEffects(impact, run, batch, changed);
  }
  return impact;
}
