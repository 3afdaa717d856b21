import { add, call, ceiling, coalesce, constant, multiply, when } from '../../../plan/compose';
import type { Expr } from '../../../plan/expression';
import { roundHalfUp } from '../expressions/math-functions';
import type { Element } from '../xml/element';
import { aligned, isAbsent, probabilitiesOf, verbatim, winnerOf } from './prediction';
import type { ClassPrediction, Prediction } from './prediction';
import type { Setting } from './setting';

const CASTS = { round: roundHalfUp, ceiling, floor: (x: Expr) => call('floor', x), none: (x: Expr) => x };

function finishNumber(element: Element, raw: Expr, { scope: { work }, precision }: Setting): Expr {
  const fit = (x: Expr): Expr => (precision === 'float32' ? work.float32(x) : x);
  const given = (attribute: string): Expr | undefined => {
    const number = element.optionalNumber(attribute);
    return number === undefined ? undefined : fit(constant(number));
  };
  const [least, most] = [given('min'), given('max')];
  // The default stands in for the model's raw result, and so is rescaled like one.
  const fallback = element.all('TargetValue')[0]?.optionalNumber('defaultValue');
  let value = fallback === undefined ? raw : coalesce(work.derive('raw result', raw), fallback);
  if (least) value = call('max', value, least);
  if (most) value = call('min', value, most);
  value = fit(add(fit(multiply(value, given('rescaleFactor') ?? 1)), given('rescaleConstant') ?? 0));
  return element.pick('castInteger', CASTS, 'none')(work.derive('rescaled', value));
}

/** A row with no prediction gets the prior probabilities. */
function withPriors(
  element: Element,
  prediction: ClassPrediction,
  { scope: { work }, target }: Setting,
): ClassPrediction {
  const listed = element.all('TargetValue').filter((value) => value.optional('priorProbability') !== undefined);
  if (!listed.length) return prediction;
  const priors = new Map(
    listed.map((value) => [target.labelOf(value.required('value')), value.number('priorProbability')]),
  );
  const labels = [...new Set([...prediction.labels, ...priors.keys()])];
  const own = aligned(work, prediction, labels);
  const absent = work.derive('has no prediction', isAbsent(work, own));
  const [likeliest] = [...priors].reduce((best, prior) => (prior[1] > best[1] ? prior : best));
  const winner = when(absent, labels.indexOf(likeliest), winnerOf(work, own));
  const scores = probabilitiesOf(work, own)?.map((share, index) =>
    when(absent, priors.get(labels[index]!) ?? 0, share),
  );
  return scores
    ? { ...verbatim(labels, scores, own.verbatim !== 'notAddingUp'), winner }
    : { kind: 'class', labels, winner };
}

export function applyTargets(model: Element, prediction: Prediction, setting: Setting): Prediction {
  const element = model.child('Targets')?.child('Target');
  if (!element) return prediction;
  const [field, predicted] = [element.optional('field'), setting.target.name];
  if (field !== undefined && predicted !== undefined && field !== predicted) {
    element.invalid('The Target names a field that the model does not predict.');
  }
  if (prediction.kind === 'class') return withPriors(element, prediction, setting);
  return { kind: 'number', value: finishNumber(element, prediction.value, setting) };
}
