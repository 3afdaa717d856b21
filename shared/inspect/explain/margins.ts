// Finds the sum that a prediction rests on. Only such a sum splits exactly into contributions.
import { refsIn } from '../../plan/expression';
import type { Expr } from '../../plan/expression';
import { resultExprs, stepExprs } from '../../plan/plan';
import type { Classification, Plan, Predictor } from '../../plan/plan';
import { dependencies } from '../../plan/prune';
import { InputError } from '../../problem';
import { FAR, isPredictor, readsInputs, resultWith } from '../try-result';
import { asShares } from './shares';
import { linearParts } from './sums';
import type { Sum } from './sums';

export interface Margins {
  /** One for every row, or one per class, of which each row takes its predicted class's. */
  sums: Sum[];
  scale: 'prediction' | 'log-odds' | 'probability' | 'margin';
}

function refuse(what: string): never {
  throw new InputError({
    cause: `This model's predictions cannot be explained exactly, because ${what}.`,
    remedy: 'Score it without explanations.',
  });
}

/** For a result that is some function of one predictor's outputs: those outputs, as XGBoost's margins are. */
function ownOutputs(plan: Plan, predictors: Predictor[]): Sum[] {
  const [predictor] = predictors as [Predictor];
  if (predictors.length > 1) refuse('it combines several models by vote or by averaging their probabilities');
  if (readsInputs(plan)) {
    refuse('its last formula reads input fields beside the sums of its trees or weights');
  }
  const sumOf = (output: number, weight = 1): Sum => ({ constant: 0, terms: [{ predictor, output, weight }] });
  const { result } = plan;
  const count = predictor.outputs.length;
  if (count === 1 && result.kind === 'numbers') return [sumOf(0)];
  const classes = result.kind === 'classes' ? result.labels.length : 0;
  const winner = (outputs: number[]): number => resultWith(plan, predictors, outputs).predictions[0]![0]!;
  if (count === 1 && classes === 2) return [sumOf(0, winner([FAR]) < winner([-FAR]) ? -1 : 1)];
  const winners = predictor.outputs.map((_, raised) =>
    winner(predictor.outputs.map((_, at) => (at === raised ? FAR : 0))),
  );
  const outputs = Array.from({ length: classes }, (_, index) => winners.indexOf(index));
  if (count !== classes || outputs.includes(-1)) refuse('its result is no function of one sum');
  return outputs.map((output) => sumOf(output));
}

function ofClasses({ probabilities }: Classification, sumsOf: (exprs: Expr[]) => Sum[] | undefined): Partial<Margins> {
  if (!probabilities) return {};
  if (probabilities.link === 'logit') return { sums: sumsOf([probabilities.margin]), scale: 'log-odds' };
  const sums = sumsOf(probabilities.scores);
  return probabilities.link === 'softmax'
    ? { sums, scale: 'margin' }
    : { sums: sums && asShares(sums), scale: 'probability' };
}

function checkPredictors(plan: Plan, predictors: Predictor[]): void {
  if (!predictors.length) refuse('it is made of neither trees nor weighted sums');
  const read = dependencies(plan.steps, refsIn(predictors.flatMap(stepExprs))).steps;
  if (read.some(isPredictor)) refuse('one model or layer feeds another');
  if (predictors.some((step) => step.kind === 'forest' && step.trees.some(({ cover }) => !cover))) {
    refuse('its trees do not record how many training rows reached each node (their cover)');
  }
}

/** Throws an InputError that names the obstacle, if there is one. */
export function marginsOf(plan: Plan): Margins {
  const { result } = plan;
  const predictors = dependencies(plan.steps, resultExprs(result)).steps.filter(isPredictor);
  checkPredictors(plan, predictors);
  if (result.kind === 'numbers' && result.values.length > 1) refuse('it predicts several numbers for each row');
  const sumOf = linearParts(plan.steps);
  const sumsOf = (exprs: Expr[]): Sum[] | undefined => {
    const sums = exprs.flatMap((expr) => sumOf(expr) ?? []);
    return sums.length === exprs.length ? sums : undefined;
  };
  const direct: Partial<Margins> =
    result.kind === 'numbers' ? { sums: sumsOf(result.values), scale: 'prediction' } : ofClasses(result, sumsOf);
  if (!direct.sums && direct.scale === 'probability' && sumsOf(resultExprs(result).slice(0, 1))) {
    refuse('its probabilities are shares of a total that changes from row to row');
  }
  const sums = direct.sums ?? ownOutputs(plan, predictors);
  return { sums: sums.length === 2 ? sums.slice(1) : sums, scale: direct.sums ? direct.scale! : 'margin' };
}
