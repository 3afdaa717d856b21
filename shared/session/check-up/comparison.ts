// The predictions judged twice: with the analyst's treatments, and as trained.
import { evaluatorOf } from '../../inspect/metrics/evaluation';
import type { Watch } from '../../progress';
import type { Scoring } from '../scoring';
import type { Run } from '../session';
import { visit } from '../table';
import type { Comparison, Judgement } from './views';

const STAGE = 'Evaluating';
const BINS = 25;

async function binsOf({ table, scoring }: Run, watch: Watch): Promise<Comparison['bins']> {
  const { result } = scoring.plan;
  if (result.kind === 'classes') {
    return result.probabilities && result.labels.length === 2 ? { from: 0, width: 1 / BINS } : undefined;
  }
  let [least, most] = [Infinity, -Infinity];
  for await (const batch of visit(table, STAGE, watch)) {
    for (const each of new Set([scoring, scoring.asTrained])) {
      for (const value of each.scores(batch).predictions[0]!) {
        if (!Number.isFinite(value)) continue;
        least = Math.min(least, value);
        most = Math.max(most, value);
      }
    }
  }
  return least > most ? undefined : { from: least, width: (most - least || 1) / BINS };
}

async function judge(
  { table, target }: Run,
  scoring: Scoring,
  bins: Comparison['bins'],
  watch: Watch,
): Promise<Judgement> {
  const { result } = scoring.plan;
  const evaluator = target && evaluatorOf(result);
  const classes = result.kind === 'classes' ? result.labels.map(() => 0) : undefined;
  const histogram = bins && new Array<number>(BINS).fill(0);
  let rejected = 0;
  for await (const batch of visit(table, STAGE, watch)) {
    const scores = scoring.scores(batch);
    const predicted = scores.predictions[0]!;
    rejected += scores.problems.size;
    evaluator?.add(scores, target!.truth(batch));
    if (classes) for (const index of predicted) if (index >= 0) classes[index]!++;
    if (!histogram) continue;
    for (const value of scores.probabilities[1] ?? predicted) {
      if (Number.isFinite(value)) histogram[Math.min(BINS - 1, Math.floor((value - bins.from) / bins.width))]!++;
    }
  }
  return { rejected, evaluation: evaluator?.finish(), classes, histogram };
}

export async function comparisonOf(run: Run, watch: Watch): Promise<Comparison> {
  const { scoring, table } = run;
  const bins = await binsOf(run, watch);
  const treated = scoring.asTrained !== scoring;
  const chosen = await judge(run, scoring, bins, watch);
  const asTrained = treated ? await judge(run, scoring.asTrained, bins, watch) : chosen;
  return { rows: table.rows, chosen, asTrained, treated, bins };
}
