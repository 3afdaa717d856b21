// From margins to predictions.
import { add, argmax, call, indicator, max, min, negate, sigmoid } from '../../plan/compose';
import type { Expr } from '../../plan/expression';
import { probabilityExprs } from '../../plan/links';
import type { Result } from '../../plan/plan';
import { InputError } from '../../problem';
import type { PlanBuilder } from '../builder/plan-builder';
import { isAtLeast } from './booster';
import type { Booster } from './booster';
import { EPSILON, outputRule } from './objectives';
import type { OutputRule } from './objectives';

const MOST_QUANTILES = 1000;

/** The pairs that Batcher's merge exchange compares, which sort any list of this length (Knuth, 5.2.2 M). */
function* sortingNetwork(length: number): Generator<[number, number]> {
  const half = length < 2 ? 0 : 2 ** (Math.ceil(Math.log2(length)) - 1);
  for (let bit = half; bit > 0; bit >>= 1) {
    for (let span = half, side = 0, gap = bit; span >= bit; gap = span - bit, span >>= 1, side = bit) {
      for (let low = 0; low + gap < length; low++) if ((low & bit) === side) yield [low, low + gap];
    }
  }
}

function sorted(plan: PlanBuilder, margins: Expr[]): Expr[] {
  if (margins.length > MOST_QUANTILES) {
    throw new InputError({
      cause: `The model sorts ${margins.length} quantiles, and Modelport can sort at most ${MOST_QUANTILES}.`,
      remedy: 'Train it with fewer values of quantile_alpha.',
    });
  }
  const values = [...margins];
  let step = 0;
  for (const [low, high] of sortingNetwork(values.length)) {
    const pair = [values[low]!, values[high]!];
    values[low] = plan.derive(`lower(${++step})`, min(pair));
    values[high] = plan.derive(`higher(${step})`, max(pair));
  }
  return values;
}

/** Each expectile is the one before and a gap that cannot be negative. */
function expectiles(plan: PlanBuilder, margins: Expr[]): Expr[] {
  const values: Expr[] = [];
  for (const margin of margins) {
    const softplus = add(max([margin, 0]), call('ln', add(1, call('exp', negate(call('abs', margin))))));
    const before = values.at(-1);
    values.push(before ? plan.derive(`expectile(${values.length})`, add(before, add(EPSILON, softplus))) : margin);
  }
  return values;
}

const TRANSFORMS: Record<OutputRule, (plan: PlanBuilder, margins: Expr[], booster: Booster) => Expr[]> = {
  identity: (_, margins) => margins,
  sigmoid: (_, margins) => margins.map(sigmoid),
  exp: (_, margins) => margins.map((margin) => call('exp', margin)),
  step: (_, margins) => margins.map((margin) => indicator(call('greaterThan', margin, 0))),
  argmax: (_, margins) => [argmax(margins)],
  quantiles: (plan, margins, { version }) => (isAtLeast(version, 3, 4) ? sorted(plan, margins) : margins),
  softmax: (plan, scores) => probabilityExprs(plan, { link: 'softmax', scores }),
  expectiles,
};

/** What XGBoost's `predict` returns for a row. */
export function predictions(plan: PlanBuilder, booster: Booster, margins: Expr[]): Expr[] {
  return TRANSFORMS[outputRule(booster.objective)](plan, margins, booster);
}

/** The classes "0", "1"…, or undefined if the booster predicts numbers. */
export function classLabels({ objective, baseMargins }: Booster): string[] | undefined {
  if (objective.startsWith('multi:')) return baseMargins.map((_, index) => String(index));
  const isBinary = objective === 'binary:logistic' || objective === 'binary:hinge';
  return isBinary && baseMargins.length === 1 ? ['0', '1'] : undefined;
}

/** The result of a booster that stands alone. */
export function boosterResult(plan: PlanBuilder, booster: Booster, margins: Expr[]): Result {
  const labels = classLabels(booster);
  const rule = outputRule(booster.objective);
  if (!labels) return { kind: 'numbers', values: predictions(plan, booster, margins) };
  if (rule === 'sigmoid') return { kind: 'classes', labels, probabilities: { link: 'logit', margin: margins[0]! } };
  if (rule === 'softmax') return { kind: 'classes', labels, probabilities: { link: 'softmax', scores: margins } };
  return { kind: 'classes', labels, winner: predictions(plan, booster, margins)[0]! };
}
