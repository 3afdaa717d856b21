import type { Expr } from '../plan/expression';
import type { Probabilities, Result } from '../plan/plan';
import type { Scores } from './scores';

type Numbers = (expr: Expr) => Float64Array;

function fillLogistic(first: Float64Array, second: Float64Array, margins: Float64Array): void {
  for (let row = 0; row < margins.length; row++) {
    second[row] = 1 / (1 + Math.exp(-margins[row]!));
    first[row] = 1 - second[row]!;
  }
}

function logistic(margins: Float64Array): Float64Array[] {
  const [first, second] = [new Float64Array(margins.length), new Float64Array(margins.length)];
  fillLogistic(first, second, margins);
  return [first, second];
}

function probabilitiesOf(probabilities: Probabilities, numbers: Numbers): Float64Array[] {
  if (probabilities.link === 'logit') return logistic(numbers(probabilities.margin));
  const columns = probabilities.scores.map((score) => numbers(score).slice());
  for (let row = 0; row < columns[0]!.length; row++) {
    if (probabilities.link === 'softmax') {
      let largest = -Infinity;
      for (const column of columns) largest = Math.max(largest, column[row]!);
      for (const column of columns) column[row] = Math.exp(column[row]! - largest);
    }
    let total = 0;
    for (const column of columns) total += column[row]!;
    for (const column of columns) column[row]! /= total;
  }
  return columns;
}

function mostProbable(columns: Float64Array[]): Float64Array {
  const winners = new Float64Array(columns[0]!.length);
  for (let row = 0; row < winners.length; row++) {
    let best = 0;
    for (let index = 1; index < columns.length; index++) if (columns[index]![row]! > columns[best]![row]!) best = index;
    winners[row] = best;
  }
  return winners;
}

/** The result's columns, each a fresh array. */
export function evaluateResult(result: Result, numbers: Numbers): Pick<Scores, 'predictions' | 'probabilities'> {
  if (result.kind === 'numbers') {
    return { predictions: result.values.map((value) => numbers(value).slice()), probabilities: [] };
  }
  const probabilities = result.probabilities ? probabilitiesOf(result.probabilities, numbers) : [];
  const winners = result.winner
    ? numbers(result.winner).map((index) => (index in result.labels ? index : NaN))
    : mostProbable(probabilities);
  return { predictions: [winners], probabilities };
}
