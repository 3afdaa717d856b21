// A MiningModel whose segments run in a chain, or of which one is chosen.
import { all, any, constant, isConstant, missing, not, when } from '../../../plan/compose';
import type { Expr } from '../../../plan/expression';
import { holds } from '../expressions/predicates';
import { cast } from '../fields/value';
import type { Element } from '../xml/element';
import { combine, withCommonLabels } from './combine';
import type { Member } from './combine';
import { shareOutputs } from './outputs';
import { isAbsent, onlyWhere, probabilitiesOf, verbatim, winnerOf } from './prediction';
import type { Prediction } from './prediction';
import { readSegmentation } from './segments';
import type { Segmentation } from './segments';
import type { ReadModel, Setting } from './setting';
import { readTreeEnsemble } from './tree-ensemble';

interface Option {
  chosen: Expr;
  prediction: Prediction;
}

/** The prediction of the first option that is chosen. */
function firstChosen(options: Option[], at: Element, setting: Setting): Prediction {
  const { work } = setting.scope;
  if (options.length === 1) return onlyWhere(work, options[0]!.chosen, options[0]!.prediction);
  const choose = (values: Expr[]): Expr =>
    values.reduceRight(
      (later, value, index) => work.derive('chosen', when(options[index]!.chosen, value, later)),
      missing(),
    );
  const predictions = options.map(({ prediction }) => prediction);
  if (predictions.every((each) => each.kind === 'number'))
    return { kind: 'number', value: choose(predictions.map(({ value }) => value)) };

  const classes = withCommonLabels(predictions, at, setting);
  const { labels } = classes[0]!;
  const winner = choose(classes.map((each) => winnerOf(work, each)));
  if (classes.some(({ probabilities }) => !probabilities)) return { kind: 'class', labels, winner };
  const shares = classes.map((each) => probabilitiesOf(work, each)!);
  const scores = labels.map((_, index) => choose(shares.map((own) => own[index]!)));
  return {
    ...verbatim(
      labels,
      scores,
      classes.every((each) => each.verbatim !== 'notAddingUp'),
    ),
    winner,
  };
}

/** The options up to the first that is always chosen. */
function reachable<T extends Option>(options: T[]): T[] {
  const last = options.findIndex(({ chosen }) => isConstant(chosen, true));
  return last < 0 ? options : options.slice(0, last + 1);
}

function readSelection({ element, segments, onMissing }: Segmentation, setting: Setting): Prediction {
  const { scope } = setting;
  const { work } = scope;
  let taken: Expr = constant(false);
  const options = segments.map(({ element: segment, predicate, model }): Option => {
    const applies = work.derive('segment applies', holds(scope, predicate, segment));
    const { prediction } = setting.readInner(model, scope.inner(all([not(taken), applies])));
    const chosen = onMissing === 'skipSegment' ? all([applies, not(isAbsent(work, prediction))]) : applies;
    taken = work.derive('segment found', any([taken, chosen]));
    return { chosen, prediction };
  });
  return firstChosen(reachable(options), element, setting);
}

/** Each segment reads the outputs of those before it, and the last that applies gives the prediction. */
function readChain({ element, segments, onMissing }: Segmentation, setting: Setting): ReadModel {
  const { work } = setting.scope;
  if (onMissing === 'skipSegment') element.unsupported('missingPredictionTreatment="skipSegment" in a modelChain');
  let { scope } = setting;
  const outputs: ReadModel['outputs'] = [];
  const options = segments.map(({ element: segment, predicate, model }): Option => {
    const chosen = work.derive('segment applies', holds(scope, predicate, segment));
    const read = setting.readInner(model, scope.inner(chosen));
    const before = scope;
    scope = scope.inner();
    shareOutputs(read.outputs, scope, (value, name) => {
      if (isConstant(chosen, true)) return value;
      const earlier = before.has(name)
        ? cast(work, before.resolve(name, segment), value.type, segment).expr
        : undefined;
      return { type: value.type, expr: work.derive(name, when(chosen, value.expr, earlier)) };
    });
    for (const { field } of read.outputs) outputs.push({ field, scope });
    return { chosen, prediction: read.prediction };
  });
  const isWanted = ({ prediction }: Option): boolean =>
    (prediction.kind === 'number') === (setting.task === 'regression');
  const candidates = reachable([...options].reverse());
  if (!candidates.some(isWanted))
    element.invalid("The chain's last segment does not predict what the MiningModel's functionName says.");
  const prediction = firstChosen(candidates.filter(isWanted), element, setting);
  const needed = onMissing === 'returnMissing' ? options.slice(0, -1) : [];
  const failed = needed.map(({ chosen, prediction: own }) => when(isAbsent(work, own), chosen, false));
  return { prediction: onlyWhere(work, not(any(failed)), prediction), outputs };
}

export function readMiningModel(model: Element, setting: Setting): ReadModel {
  const segmentation = readSegmentation(model);
  if (segmentation.method === 'chain') return readChain(segmentation, setting);
  if (segmentation.method === 'first') return { prediction: readSelection(segmentation, setting), outputs: [] };
  const forest = readTreeEnsemble(segmentation, setting);
  if (forest) return { prediction: forest, outputs: [] };

  const { scope } = setting;
  const members = segmentation.segments.map(({ element, predicate, model: inner, weight }): Member => {
    const applies = scope.work.derive('segment applies', holds(scope, predicate, element));
    return { applies, weight, prediction: setting.readInner(inner, scope.inner(applies)).prediction };
  });
  return { prediction: combine(segmentation, members, setting), outputs: [] };
}
