// What all models share: a MiningSchema, local transformations, Targets and an Output.
import type { Precision } from '../../../plan/plan';
import { defineDerivedFields } from '../expressions/expression';
import { innerScope, miningFieldsOf } from '../fields/inputs';
import type { Scope } from '../fields/scope';
import type { Element } from '../xml/element';
import { readClustering } from './clustering';
import { readGeneralRegression } from './general-regression';
import { readMiningModel } from './mining';
import { readNaiveBayes } from './naive-bayes';
import { readNeuralNetwork } from './neural-network';
import { defineOutputs } from './outputs';
import type { Prediction } from './prediction';
import { readRegression } from './regression';
import { Target } from './setting';
import type { ReadModel, Setting } from './setting';
import { applyTargets } from './targets';
import { readTree } from './tree';

const READERS: Record<string, (model: Element, setting: Setting) => Prediction> = {
  TreeModel: readTree,
  RegressionModel: readRegression,
  GeneralRegressionModel: readGeneralRegression,
  NeuralNetwork: readNeuralNetwork,
  NaiveBayesModel: readNaiveBayes,
  ClusteringModel: readClustering,
};

const PRECISIONS: Record<string, Precision> = { double: 'float64', float: 'float32' };

export function targetOf(model: Element, dataFields: ReadonlyMap<string, Element>, outer = new Target()): Target {
  const [mining, another] = miningFieldsOf(model, 'target');
  if (another) another.unsupported('a model with several targets', 'Export one model for each target.');
  const name = mining?.required('name') ?? model.optional('targetFieldName') ?? model.optional('targetVariableName');
  return name === undefined || name === outer.name ? outer : new Target(dataFields.get(name), mining);
}

/** `fields` holds the model's active fields, already treated. */
export function readModel(
  model: Element,
  fields: Scope,
  target: Target,
  dataFields: ReadonlyMap<string, Element>,
): ReadModel {
  if (!model.flag('isScorable', true)) model.unsupported('a segment marked isScorable="false"');
  const scope = fields.inner();
  defineDerivedFields(scope, model.child('LocalTransformations'));
  const setting: Setting = {
    scope,
    target,
    task: model.choice('functionName', ['regression', 'classification', 'clustering']),
    precision: model.pick('mathContext', PRECISIONS, 'double'),
    readInner: (inner, outer) =>
      readModel(inner, innerScope(outer, inner), targetOf(inner, dataFields, target), dataFields),
  };
  const read =
    model.name === 'MiningModel'
      ? readMiningModel(model, setting)
      : { prediction: READERS[model.name]!(model, setting), outputs: [] };
  if ((read.prediction.kind === 'number') !== (setting.task === 'regression')) {
    model.invalid(`The ${model.name} does not predict what its functionName, ${setting.task}, says.`);
  }
  const prediction = applyTargets(model, read.prediction, setting);
  return { prediction, outputs: defineOutputs(model, { ...read, prediction }, setting) };
}
