// What a forest's sums are, by the model's own classes.
import { lazyEach } from '../../lazy';
import type { Expr } from '../../plan/expression';
import type { Forest, Plan } from '../../plan/plan';
import type { Scores } from '../../score/scores';
import { linearParts } from '../explain/sums';
import { FAR, isPredictor, readsInputs, resultWith } from '../try-result';
import type { GrownTree } from './tree-view';

/** The one class that gains when every booster raises this margin, whether they are averaged or vote. */
function favouredClass(plan: Plan, output: number): number | undefined {
  if (readsInputs(plan)) return undefined;
  const predictors = plan.steps.filter(isPredictor);
  const resultAt = (margin: number): Scores =>
    resultWith(
      plan,
      predictors,
      predictors.flatMap(({ outputs }) => outputs.map((_, at) => (at === output ? margin : 0))),
    );
  const [low, high] = [resultAt(-FAR), resultAt(FAR)];
  if (low.problems.size || high.problems.size) return undefined;
  const gaining = high.probabilities.flatMap(([chance], index) =>
    chance! > low.probabilities[index]![0]! ? index : [],
  );
  if (high.probabilities.length) return gaining.length === 1 ? gaining[0] : undefined;
  const winner = high.predictions[0]![0]!;
  return winner === low.predictions[0]![0] ? undefined : winner;
}

/** A title for each of the forest's outputs. One that goes into no single class's score keeps the Plan's name. */
function outputTitles(plan: Plan, forest: Forest): string[] {
  const { steps, result } = plan;
  const sumOf = linearParts(steps);
  const weightIn = (expr: Expr, output: number): number =>
    (sumOf(expr)?.terms ?? [])
      .filter((term) => term.predictor === forest && term.output === output)
      .reduce((total, { weight }) => total + weight, 0);

  function titleOf(output: number): string | undefined {
    if (result.kind === 'numbers') {
      return result.values.length === 1 && weightIn(result.values[0]!, output) > 0 ? 'the prediction' : undefined;
    }
    const { labels, probabilities } = result;
    if (!probabilities) return undefined;
    if (probabilities.link === 'logit') {
      const weight = weightIn(probabilities.margin, output);
      // Leaves that are scaled on the way, as in Spark's boosted trees, are not log-odds themselves.
      const scale = Math.abs(weight) === 1 ? 'log-odds' : 'margin';
      return weight ? `the ${scale} of “${labels[weight > 0 ? 1 : 0]}”` : undefined;
    }
    const raised = labels.filter((_, index) => weightIn(probabilities.scores[index]!, output) > 0);
    const scale = probabilities.link === 'softmax' ? 'margin' : 'score';
    return raised.length === 1 ? `the ${scale} of “${raised[0]}”` : undefined;
  }

  function favouredTitle(name: string, output: number): string | undefined {
    if (result.kind === 'numbers' || !name.startsWith('margin')) return undefined;
    const favoured = favouredClass(plan, output);
    return favoured === undefined ? undefined : `the margin of “${result.labels[favoured]}”`;
  }
  return forest.outputs.map(({ name }, output) => titleOf(output) ?? favouredTitle(name, output) ?? name);
}

/** Names what each of the Plan's trees adds to. */
export function outputNamer(plan: Plan): (tree: GrownTree) => string[] {
  const titlesOf = lazyEach((forest: Forest) => outputTitles(plan, forest));
  return ({ forest, copies }) => copies.map(({ output }) => titlesOf(forest)[output]!);
}
