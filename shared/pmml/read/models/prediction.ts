// What a model gives, whether it is the document's result or a part of an ensemble.
import { argmax, isConstant, isMissing, lookup, when, any, constant, negate } from '../../../plan/compose';
import type { Expr, Scalar } from '../../../plan/expression';
import { probabilityExprs } from '../../../plan/links';
import type { Probabilities } from '../../../plan/plan';
import { mapClasses } from '../../../plan/rewrite';
import type { Compilation } from '../compilation';

export interface NumberPrediction {
  kind: 'number';
  value: Expr;
}

/** Without a `winner`, the first of the most probable classes wins. A cluster is a class without probabilities. */
export interface ClassPrediction {
  kind: 'class';
  labels: string[];
  probabilities?: Probabilities;
  winner?: Expr;
  /** Set where the scores of a `share` are the document's probabilities as they stand. */
  verbatim?: 'addingUp' | 'notAddingUp';
}

export type Prediction = NumberPrediction | ClassPrediction;

export function verbatim(labels: string[], scores: Expr[], addsUp = true): ClassPrediction {
  return {
    kind: 'class',
    labels,
    probabilities: { link: 'share', scores },
    verbatim: addsUp ? 'addingUp' : 'notAddingUp',
  };
}

export function probabilitiesOf(work: Compilation, prediction: ClassPrediction): Expr[] | undefined {
  const { labels, probabilities } = prediction;
  if (!probabilities) return undefined;
  const name = (value: Expr, index: number): Expr => work.derive(`share(${labels[index]})`, value);
  const asTheyStand = prediction.verbatim && probabilities.link !== 'logit';
  return (asTheyStand ? probabilities.scores : probabilityExprs(work, probabilities)).map(name);
}

export function winnerOf(work: Compilation, prediction: ClassPrediction): Expr {
  const { winner, probabilities } = prediction;
  if (winner || !probabilities) return work.derive('winner', winner!);
  const scores = probabilities.link === 'logit' ? probabilitiesOf(work, prediction)! : probabilities.scores;
  return work.derive('winner', argmax(scores.map((score) => work.derive('score', score))));
}

/** The same prediction over `labels`, which hold all of its own. Ties still go as they did. */
export function aligned(work: Compilation, prediction: ClassPrediction, labels: string[]): ClassPrediction {
  const own = prediction.labels;
  if (own.length === labels.length && own.every((label, index) => label === labels[index])) return prediction;
  const winner = lookup(
    winnerOf(work, prediction),
    own.map((label, index): [Scalar, Scalar] => [index, labels.indexOf(label)]),
  );
  const { probabilities } = prediction;
  const reordered = (scores: Expr[]): Expr[] => labels.map((label) => scores[own.indexOf(label)] ?? constant(0));
  if (!probabilities) return { kind: 'class', labels, winner };
  if (own.length < labels.length) {
    return {
      ...verbatim(labels, reordered(probabilitiesOf(work, prediction)!), prediction.verbatim !== 'notAddingUp'),
      winner,
    };
  }
  const turned =
    probabilities.link === 'logit'
      ? { ...probabilities, margin: negated(probabilities.margin) }
      : { ...probabilities, scores: reordered(probabilities.scores) };
  return { ...prediction, labels, winner, probabilities: turned };
}

function negated(x: Expr): Expr {
  return x.op === 'call' && x.fn === '*' && isConstant(x.args[0]!, -1) ? x.args[1]! : negate(x);
}

function mapPrediction<T extends Prediction>(prediction: T, change: (part: Expr) => Expr): T {
  if (prediction.kind === 'number') return { ...prediction, value: change(prediction.value) };
  return { ...prediction, ...mapClasses(prediction, change) };
}

/** No prediction where `condition` is false. */
export function onlyWhere<T extends Prediction>(work: Compilation, condition: Expr, prediction: T): T {
  if (isConstant(condition, true)) return prediction;
  const answered = work.derive('has a prediction', condition);
  return mapPrediction(prediction, (part) => when(answered, part));
}

export function isAbsent(work: Compilation, prediction: Prediction): Expr {
  const parts: Expr[] = [];
  mapPrediction(prediction, (part) => (parts.push(part), part));
  return any(parts.filter((part) => !work.isAlwaysPresent(part)).map((part) => isMissing(work.derive('result', part))));
}
