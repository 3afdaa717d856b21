// From 1.0 `base_score` is stored as a prediction, and XGBoost turns it into a margin in float32.
import { isAtLeast } from './booster';
import type { Version } from './booster';
import { damaged } from './damage';
import { EPSILON, outputRule } from './objectives';

const { fround } = Math;

function logit(probability: number, version: Version): number {
  const clamped = isAtLeast(version, 3, 2)
    ? Math.min(Math.max(probability, EPSILON), fround(1 - EPSILON))
    : probability;
  return 0 - fround(Math.log(fround(fround(1 / clamped) - 1)));
}

function inverseSoftplus(value: number): number {
  const x = Math.max(value, EPSILON);
  return fround(x + fround(Math.log(-fround(Math.expm1(-x)))));
}

function toMargins(scores: number[], objective: string, version: Version): number[] {
  const rule = outputRule(objective);
  if (!isAtLeast(version, 1)) return scores;
  if (rule === 'sigmoid' || (objective === 'binary:logitraw' && !isAtLeast(version, 1, 3, 1))) {
    return scores.map((score) => logit(score, version));
  }
  if (rule === 'exp') return scores.map((score) => fround(Math.log(score)));
  if (rule !== 'expectiles') return scores;
  return scores.map((score, index) =>
    index === 0 ? score : inverseSoftplus(fround(fround(score - scores[index - 1]!) - EPSILON)),
  );
}

export function baseMargins(stored: number[], outputs: number, objective: string, version: Version): number[] {
  const scores = stored.length === 1 ? Array<number>(outputs).fill(stored[0]!) : stored;
  if (scores.length !== outputs) throw damaged(`it has ${outputs} outputs and ${scores.length} base scores`);
  const margins = toMargins(scores, objective, version);
  const impossible = margins.findIndex((margin) => !Number.isFinite(margin));
  if (impossible >= 0) throw damaged(`its base_score of ${scores[impossible]} is impossible for ${objective}`);
  return margins;
}
