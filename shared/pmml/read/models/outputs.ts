// OutputFields, as values that later segments and later outputs can read.
import { call, lookup, max, when, isPresent } from '../../../plan/compose';
import type { Expr, Scalar } from '../../../plan/expression';
import { quote } from '../../../problem';
import { readFieldBody } from '../expressions/expression';
import type { Scope } from '../fields/scope';
import { cast, dataTypeOf, named, requireScalar } from '../fields/value';
import type { Value } from '../fields/value';
import type { Element } from '../xml/element';
import { probabilitiesOf, winnerOf } from './prediction';
import type { ClassPrediction, Prediction } from './prediction';
import type { ReadModel, Setting } from './setting';

export function isComputed(field: Element): boolean {
  return ['transformedValue', 'decision'].includes(field.optional('feature') ?? '');
}

function predictedValue(field: Element, prediction: Prediction, { scope: { work }, target }: Setting): Value {
  if (prediction.kind === 'number') return { expr: prediction.value, type: 'double' };
  const type = dataTypeOf(field) ?? target.type;
  const entries = prediction.labels.map((label, index): [Scalar, Scalar] => [index, requireScalar(label, type, field)]);
  return { expr: lookup(winnerOf(work, prediction), entries), type, levels: entries.map(([, label]) => label) };
}

function probability(field: Element, prediction: ClassPrediction, { scope: { work }, target }: Setting): Expr {
  const shares =
    probabilitiesOf(work, prediction) ?? field.invalid('The model gives no probabilities for this OutputField.');
  const label = field.optional('value');
  if (label !== undefined)
    return shares[prediction.labels.indexOf(target.labelOf(label))] ?? when(isPresent(shares[0]!), 0);
  if (!prediction.winner) return max(shares);
  const winner = winnerOf(work, prediction);
  return max(shares.map((share, index) => when(call('equal', winner, index), share, 0)));
}

function readOutput(field: Element, prediction: Prediction, setting: Setting): Value {
  const { scope, task } = setting;
  if (isComputed(field)) return readFieldBody(field, scope);
  if ((field.optionalNumber('rank') ?? 1) !== 1) field.unsupported('an OutputField with a rank above 1');
  const feature = field.optional('feature') ?? 'predictedValue';
  let value: Value;
  if (feature === 'predictedValue' || (task === 'clustering' && (feature === 'entityId' || feature === 'clusterId'))) {
    value = predictedValue(field, prediction, setting);
  } else if (feature === 'probability' && prediction.kind === 'class') {
    value = { expr: probability(field, prediction, setting), type: 'double' };
  } else {
    return field.unsupported(`a model that reads an OutputField with feature=${quote(feature)}`);
  }
  return named(scope.work, field.required('name'), cast(scope.work, value, dataTypeOf(field), field));
}

/** Defines a model's own outputs beside those that its segments hand on. */
export function defineOutputs(
  model: Element,
  { prediction, outputs }: ReadModel,
  setting: Setting,
): ReadModel['outputs'] {
  const handedOn = setting.scope.inner();
  shareOutputs(outputs, handedOn);
  const scope = handedOn.inner();
  const own = (model.child('Output')?.all('OutputField') ?? []).map((field) => {
    scope.define(field.required('name'), field, () => {
      if (field.optional('segmentId') !== undefined)
        field.unsupported('a model that reads an OutputField with a segmentId');
      return readOutput(field, prediction, { ...setting, scope });
    });
    return { field, scope };
  });
  return [...outputs, ...own];
}

/** Makes outputs readable in `into`. Of two with one name, the later stands. */
export function shareOutputs(
  outputs: ReadModel['outputs'],
  into: Scope,
  change = (value: Value, _name: string): Value => value,
): void {
  for (const [name, { field, scope }] of new Map(outputs.map((output) => [output.field.required('name'), output]))) {
    into.define(name, field, () => change(scope.resolve(name, field), name));
  }
}
