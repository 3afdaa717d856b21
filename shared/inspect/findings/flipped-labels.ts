import { range } from '../../lists';
import type { Evaluation, Outcome } from '../metrics/evaluation';
import { concerning } from './finding';
import type { Finding } from './finding';

/** How many standard errors from chance a figure must be, so that a few unlucky rows raise nothing. */
const SURE = 2;

const rowsOf = (cells: Outcome[], keep: (cell: Outcome) => boolean): number =>
  cells.reduce((sum, cell) => sum + (keep(cell) ? cell.rows : 0), 0);

/** By AUC, or without probabilities by the mean of the two recalls. Neither depends on the sizes of the classes. */
function twoAreSwapped({ metrics, rows }: Evaluation, cells: Outcome[]): boolean {
  const [first, second] = [0, 1].map((index) => rowsOf(cells, ({ actual }) => actual === index)) as [number, number];
  if (!first || !second) return false;
  if (metrics.auc !== undefined) return 0.5 - metrics.auc > SURE * Math.sqrt((rows + 1) / (12 * first * second));
  const right = (index: number): number => rowsOf(cells, (cell) => cell.actual === index && cell.predicted === index);
  return 0.5 - (right(0) / first + right(1) / second) / 2 > (SURE / 4) * Math.sqrt(1 / first + 1 / second);
}

/** For each predicted class, the true class that it goes with, taking the fullest cells first. */
function matchClasses(cells: Outcome[], classes: number): number[] {
  const matched = new Map<number, number>();
  const free = new Set(range(classes));
  for (const { actual, predicted } of [...cells].sort((a, b) => b.rows - a.rows)) {
    if (!matched.has(predicted) && free.delete(actual)) matched.set(predicted, actual);
  }
  const rest = [...free];
  return range(classes).map((index) => matched.get(index) ?? rest.shift()!);
}

const accuracyWith = (order: number[], cells: Outcome[], rows: number): number =>
  rowsOf(cells, ({ actual, predicted }) => order[predicted] === actual) / rows;

/** With more classes, chance is always naming the commonest one. */
function betterOrder(evaluation: Evaluation, cells: Outcome[], classes: number): number[] | undefined {
  if (classes === 2) return twoAreSwapped(evaluation, cells) ? [1, 0] : undefined;
  const { rows, metrics } = evaluation;
  const sizes = new Float64Array(classes);
  for (const cell of cells) sizes[cell.actual]! += cell.rows;
  const chance = sizes.reduce((a, b) => Math.max(a, b)) / rows;
  const order = matchClasses(cells, classes);
  const margin = SURE * Math.sqrt((chance * (1 - chance)) / rows);
  return metrics.accuracy! <= chance && accuracyWith(order, cells, rows) > chance + margin ? order : undefined;
}

const percent = (share: number): string => `${(share * 100).toFixed(1)}%`;

/** `byName` is false where the target holds class indices, which no order of the labels changes. */
export function flippedLabels(evaluation: Evaluation, labels: string[], byName: boolean): Finding[] {
  const { confusion: cells, rows, metrics } = evaluation;
  const order = cells && betterOrder(evaluation, cells, labels.length);
  if (!order) return [];
  const label = labels.length === 2 ? 'Swap the labels' : 'Reorder the labels';
  return [
    {
      code: 'labels-look-flipped',
      severity: 'warning',
      title: 'The class labels look flipped',
      message:
        `With the classes in this order the model does worse than chance: it is right in ${percent(metrics.accuracy!)} ` +
        `of the rows. In another order it would be right in ${percent(accuracyWith(order, cells, rows))}.` +
        (byName ? '' : " The target holds class numbers, so check that they are the ones of the model's training."),
      ...concerning([]),
      rows,
      remedy: byName ? { label, model: { labels: order.map((index) => labels[index]!) } } : undefined,
    },
  ];
}
