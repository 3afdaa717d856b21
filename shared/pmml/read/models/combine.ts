// Sums, averages, medians and votes of segments that have been read one by one.
import {
  all,
  any,
  argmax,
  call,
  divide,
  indicator,
  isConstant,
  max,
  multiply,
  not,
  sum,
  when,
} from '../../../plan/compose';
import type { Expr } from '../../../plan/expression';
import type { Element } from '../xml/element';
import { medianOf } from './median';
import { aligned, isAbsent, onlyWhere, probabilitiesOf, verbatim, winnerOf } from './prediction';
import type { ClassPrediction, Prediction } from './prediction';
import type { Segmentation } from './segments';
import type { Setting } from './setting';

export interface Member {
  applies: Expr;
  weight: number;
  prediction: Prediction;
}

/** The members that have a say in a row. */
interface Panel {
  counts: Expr[];
  /** 0 for a member that does not count. */
  weights: Expr[];
}

export function withCommonLabels(
  predictions: Prediction[],
  at: Element,
  { scope, target }: Setting,
): ClassPrediction[] {
  const classes = predictions.map((each) =>
    each.kind === 'class' ? each : at.invalid('The segments mix numbers and classes.'),
  );
  const labels = target.labelsWith([...new Set(classes.flatMap((each) => each.labels))]);
  return classes.map((each) => aligned(scope.work, each, labels));
}

function refuseMethod({ element }: Segmentation, task: string): never {
  return element.unsupported(`multipleModelMethod="${element.required('multipleModelMethod')}" for ${task}`);
}

function combineNumbers(
  segmentation: Segmentation,
  values: Expr[],
  { counts, weights }: Panel,
  setting: Setting,
): Expr {
  const { method, element } = segmentation;
  const { work } = setting.scope;
  const counted = values.map((value, index) => when(counts[index]!, value, 0));
  if (method === 'median' || method === 'weightedMedian') {
    return medianOf(work, counted, weights, method === 'median' ? 'midpoint' : 'lower', element);
  }
  if (method !== 'sum' && method !== 'average') refuseMethod(segmentation, setting.task);
  const total = sum(counted.map((value, index) => multiply(weights[index]!, value)));
  return method === 'sum' ? total : divide(total, sum(weights));
}

/** The class with the largest probability in any member wins, and the members that gave it that are averaged. */
function byLargest(
  labels: string[],
  shares: Expr[][],
  { counts }: Panel,
  { scope: { work } }: Setting,
): ClassPrediction {
  const counted = shares.map((own, member) =>
    own.map((share) => work.derive('counted share', when(counts[member]!, share, -1))),
  );
  const largest = labels.map((label, index) =>
    work.derive(`largest(${label})`, max(counted.map((own) => own[index]!))),
  );
  const winner = work.derive('winner', argmax(largest));
  const best = work.derive('largest share', max(largest));
  const gave = counted.map((own) =>
    work.derive(
      'gave the largest',
      indicator(any(own.map((share, index) => all([call('equal', winner, index), call('equal', share, best)])))),
    ),
  );
  const scores = labels.map((_, index) =>
    divide(sum(counted.map((own, member) => multiply(gave[member]!, own[index]!))), sum(gave)),
  );
  return { ...verbatim(labels, scores), winner };
}

function combineClasses(
  segmentation: Segmentation,
  classes: ClassPrediction[],
  panel: Panel,
  setting: Setting,
): ClassPrediction {
  const { method, element } = segmentation;
  const { work } = setting.scope;
  const { labels } = classes[0]!;
  if (method === 'vote') {
    const votes = (index: number): Expr[] =>
      classes.map((each) => indicator(call('equal', winnerOf(work, each), index)));
    const scores = labels.map((label, index) =>
      work.derive(`votes(${label})`, combineNumbers({ ...segmentation, method: 'sum' }, votes(index), panel, setting)),
    );
    return setting.task === 'clustering'
      ? { kind: 'class', labels, winner: argmax(scores) }
      : { kind: 'class', labels, probabilities: { link: 'share', scores } };
  }
  if (method !== 'average' && method !== 'median' && method !== 'max') refuseMethod(segmentation, setting.task);
  const shares = classes.map(
    (each) => probabilitiesOf(work, each) ?? element.invalid('A segment gives no probabilities to combine.'),
  );
  if (method === 'max') return byLargest(labels, shares, panel, setting);
  const scores = labels.map((_, index) =>
    combineNumbers(
      segmentation,
      shares.map((own) => own[index]!),
      panel,
      setting,
    ),
  );
  const addsUp =
    (method === 'average' || labels.length === 2) && classes.every((each) => each.verbatim !== 'notAddingUp');
  return verbatim(labels, scores, addsUp);
}

export function combine(segmentation: Segmentation, members: Member[], setting: Setting): Prediction {
  const { element, method, onMissing, missingThreshold } = segmentation;
  const { work } = setting.scope;
  const abstains = onMissing === 'continue' && method === 'vote';
  const lacking = members.map(({ applies, prediction }) =>
    work.derive('segment has no prediction', when(isAbsent(work, prediction), applies, false)),
  );
  const goesOn = onMissing === 'skipSegment' || abstains;
  const counts = members.map(({ applies }, index) =>
    goesOn ? work.derive('segment counts', all([applies, not(lacking[index]!)])) : applies,
  );
  const weighed = (conditions: Expr[]): Expr[] =>
    members.map(({ weight }, index) => work.derive('weight', when(conditions[index]!, weight, 0)));
  const panel = { counts, weights: weighed(counts) };

  const predictions = members.map(({ prediction }) => prediction);
  const prediction: Prediction = predictions.every((each) => each.kind === 'number')
    ? {
        kind: 'number',
        value: combineNumbers(
          segmentation,
          predictions.map(({ value }) => value),
          panel,
          setting,
        ),
      }
    : combineClasses(segmentation, withCommonLabels(predictions, element, setting), panel, setting);

  const conditions = counts.some((count) => isConstant(count, true)) ? [] : [any(counts)];
  const lost = sum(weighed(lacking));
  if (goesOn && !isConstant(lost, 0)) {
    // Engines disagree on what the threshold is a share of.
    if (missingThreshold < 1) element.unsupported('a missingThreshold below 1');
    // "No prediction" is a candidate like any other, and may win the vote.
    const { probabilities } = prediction as ClassPrediction;
    if (abstains && probabilities?.link === 'share')
      conditions.push(call('lessOrEqual', lost, max(probabilities.scores)));
  }
  return onlyWhere(work, all(conditions), prediction);
}
