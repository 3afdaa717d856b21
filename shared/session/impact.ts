import type { Batch } from '../dataset/dataset';
import { isWrong } from '../inspect/metrics/truth';
import type { Watch } from '../progress';
import { entryOf } from '../project/dictionary';
import { defaultKindOf } from '../project/field-options';
import { countMarked } from '../score/rows';
import type { Scores } from '../score/scores';
import { unfitDefaults } from '../sources/builder/chosen-treatments';
import { changedRows } from './scoring';
import type { Run } from './session';
import { visit } from './table';
import { caughtRows, treatedDifferently } from './treated-field';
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

function countMissing(values: Float64Array): number {
  let count = 0;
  for (let row = 0; row < values.length; row++) if (Number.isNaN(values[row])) count++;
  return count;
}

/** A look-up by name in every row would be most of the work of counting. */
const byState = (effects: Effects): (Effects['missing'] | undefined)[] =>
  CONDITIONS.map((condition) => condition && effects[condition]);

function addEffects(impact: Impact, { job, scoring }: Run, batch: Batch, changed: Uint8Array): void {
  // A bit per CellState, so that a row counts once for a default however many of its cells follow it.
  const counted = { continuous: new Uint8Array(batch.length), categorical: new Uint8Array(batch.length) };
  for (const [name, { field, treated }] of scoring.fields) {
    const [chosen, trained] = [treated(batch), scoring.asTrained.fields.get(name)?.treated(batch)];
    const options = entryOf(job.project.fields, name);
    const unfit = unfitDefaults(field, job.project);
    const follows = PARTS.map((part) => part && !options?.[part]?.treat && !unfit.includes(part));
    const kind = defaultKindOf(field.kind);
    const [effects, ofKind, marks] = [impact.fields.get(name)!, impact.defaults[kind], counted[kind]];
    const [own, shared] = [byState(effects), byState(ofKind)];
    for (const row of caughtRows(chosen)) {
      const state = chosen.states[row]!;
      own[state]!.cells++;
      if (follows[state]) shared[state]!.cells++;
      if (!changed[row] || !treatedDifferently(chosen, trained, row)) continue;
      own[state]!.changed++;
      effects.changed++;
      if (!follows[state]) continue;
      if (!marks[row]) ofKind.changed++;
      if (!(marks[row]! & (1 << state))) shared[state]!.changed++;
      marks[row]! |= 1 << state;
    }
  }
}

function countDifferent({ predictions: [predicted] }: Scores, others: Float64Array): number {
  let count = 0;
  for (let row = 0; row < others.length; row++) if (isWrong(predicted![row]!, others[row]!)) count++;
  return count;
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
    ...(classifies && target && { wrong: 0, unjudged: 0 }),
    fields: new Map([...scoring.fields.keys()].map((name) => [name, noEffects()])),
    defaults: { continuous: noEffects(), categorical: noEffects() },
  };
  for await (const batch of visit(table, 'Scoring rows', watch)) {
    const [scores, trained] = [scoring.scores(batch), scoring.asTrained.scores(batch)];
    const changed = changedRows(scores, trained);
    impact.rejected += scores.problems.size;
    impact.rejectedAsTrained += trained.problems.size;
    impact.changed += countMarked(changed);
    if (impact.reclassified !== undefined) impact.reclassified += countDifferent(scores, trained.predictions[0]!);
    if (classifies && target) {
      const truth = target.truth(batch);
      impact.wrong! += countDifferent(scores, truth);
      impact.unjudged! += countMissing(truth);
    }
    addEffects(impact, run, batch, changed);
  }
  return impact;
}
