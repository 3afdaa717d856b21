// The SQL that turns the predictions of several boosters into one.
import { argmax, call, divide, indicator, subtract, sum } from '../../plan/compose';
import type { Expr } from '../../plan/expression';
import type { Result } from '../../plan/plan';
import { InputError } from '../../problem';
import type { ModelOptions } from '../../project/model-options';
import type { PlanBuilder } from '../builder/plan-builder';
import type { Booster } from '../xgboost/booster';
import { outputRule } from '../xgboost/objectives';
import { boosterResult, classLabels, predictions } from '../xgboost/outputs';
import { majorityVote } from './majority-vote';

type Combine = NonNullable<ModelOptions['combine']>;

function usualCombine({ objective }: Booster): Combine {
  return objective === 'multi:softmax' || objective === 'binary:hinge' ? 'vote' : 'average';
}

function refuse(cause: string, instead: Combine): never {
  throw new InputError({ place: 'model.combine', cause, remedy: `Combine them by "${instead}".` });
}

function vote(plan: PlanBuilder, booster: Booster, margins: Expr[][]): Result {
  const labels =
    classLabels(booster) ?? refuse(`${booster.objective} boosters predict numbers, which cannot vote.`, 'average');
  const votes = margins.map((own, row) =>
    plan.derive(`vote(${row + 1})`, own.length > 1 ? argmax(own) : indicator(call('greaterThan', own[0]!, 0))),
  );
  return { kind: 'classes', labels, winner: majorityVote(plan, votes, labels.length) };
}

function average(plan: PlanBuilder, booster: Booster, margins: Expr[][]): Result {
  if (outputRule(booster.objective) === 'argmax') {
    refuse('multi:softmax boosters predict class numbers, which have no meaningful average.', 'vote');
  }
  if (margins.length === 1) return boosterResult(plan, booster, margins[0]!);
  const outputs = margins.map((own) => predictions(plan, booster, own));
  const means = outputs[0]!.map((_, position) => divide(sum(outputs.map((own) => own[position]!)), outputs.length));
  const labels = classLabels(booster);
  if (!labels) return { kind: 'numbers', values: means };
  if (means.length > 1) {
    // `array_avg` rounds to float32, which can make a tie.
    const scores = means.map((mean, index) => plan.derive(`mean(${index})`, call('float32', mean)));
    return { kind: 'classes', labels, probabilities: { link: 'share', scores } };
  }
  const mean = plan.derive('mean', means[0]!);
  return { kind: 'classes', labels, probabilities: { link: 'share', scores: [subtract(1, mean), mean] } };
}

/** `margins` has each row's margins. Every row has the objective and outputs of `booster`. */
export function combined(plan: PlanBuilder, booster: Booster, margins: Expr[][], how = usualCombine(booster)): Result {
  return (how === 'vote' ? vote : average)(plan, booster, margins);
}
