import { add, call, divide, indicator, multiply, negate, sigmoid, subtract, sum } from '../../../plan/compose';
import type { Expr } from '../../../plan/expression';
import { probabilityExprs } from '../../../plan/links';
import { quote } from '../../../problem';
import { readFieldBody } from '../expressions/expression';
import { extrapolate, pointsOf } from '../expressions/mappings';
import type { Point } from '../expressions/mappings';
import { numberOf } from '../fields/value';
import type { Element } from '../xml/element';
import { EXPRESSIONS } from '../xml/vocabulary';
import { exp } from './links';
import { verbatim } from './prediction';
import type { Prediction } from './prediction';
import type { Setting } from './setting';
import { weightedSums } from './weighted-sums';
import type { Term } from './weighted-sums';

const square = (z: Expr): Expr => multiply(z, z);

const ACTIVATIONS: Record<string, (z: Expr, threshold: number) => Expr> = {
  threshold: (z, threshold) => indicator(call('greaterThan', z, threshold)),
  logistic: (z) => sigmoid(z),
  tanh: (z) => call('tanh', z),
  identity: (z) => z,
  exponential: exp,
  reciprocal: (z) => divide(1, z),
  square,
  Gauss: (z) => exp(negate(square(z))),
  sine: (z) => call('sin', z),
  cosine: (z) => call('cos', z),
  Elliott: (z) => divide(z, add(1, call('abs', z))),
  arctan: (z) => divide(multiply(2, call('atan', z)), Math.PI),
  rectifier: (z) => call('max', z, 0),
};

/** The first of the elements that sets an attribute, or else the last. */
const setterOf = (attribute: string, ...elements: Element[]): Element =>
  elements.find((element) => element.optional(attribute) !== undefined) ?? elements.at(-1)!;

/** Whether linear neurons add up to 1 whatever they are given, as p and 1 - p do. */
function addUpToOne(neurons: Element[]): boolean {
  const weights = new Map<string, number>();
  for (const con of neurons.flatMap((neuron) => neuron.all('Con'))) {
    weights.set(con.required('from'), (weights.get(con.required('from')) ?? 0) + con.number('weight'));
  }
  const bias = neurons.reduce((total, neuron) => total + (neuron.optionalNumber('bias') ?? 0), 0);
  return bias === 1 && [...weights.values()].every((weight) => weight === 0);
}

class Network {
  private readonly units = new Map<string, Omit<Term, 'weight'>>();
  /** The last layer, before and after its normalisation. */
  last?: { ids: string[]; activations: Expr[]; link?: 'softmax' | 'share'; addsUp: boolean };

  constructor(
    private readonly model: Element,
    private readonly setting: Setting,
  ) {
    const { scope } = setting;
    for (const input of model.requiredChild('NeuralInputs').some('NeuralInput')) {
      const field = input.requiredChild('DerivedField');
      const source = field.oneOf(EXPRESSIONS, 'expression');
      const label = [source.optional('field') ?? input.required('id'), source.optional('value') ?? []].flat().join('=');
      this.define(input, numberOf(scope.work, readFieldBody(field, scope, label), field), label);
    }
    for (const layer of model.some('NeuralLayer')) this.addLayer(layer);
  }

  unit(id: string, at: Element): Omit<Term, 'weight'> {
    return this.units.get(id) ?? at.invalid(`No earlier neuron or input has the id ${quote(id)}.`);
  }

  private define(unit: Element, value: Expr, label = `neuron ${unit.required('id')}`): void {
    const id = unit.required('id');
    if (this.units.has(id)) unit.invalid(`Two neurons have the id ${quote(id)}.`);
    this.units.set(id, { value: this.setting.scope.work.derive(label, value), label });
  }

  private termsOf(neuron: Element): Term[] {
    return neuron.all('Con').map((con) => ({ ...this.unit(con.required('from'), con), weight: con.number('weight') }));
  }

  private radialBasis(neuron: Element, layer: Element): Expr {
    const terms = this.termsOf(neuron);
    const width = setterOf('width', neuron, layer, this.model).number('width');
    const altitude = setterOf('altitude', neuron, layer, this.model).optionalNumber('altitude') ?? 1;
    const distance = sum(terms.map(({ value, weight }) => call('pow', subtract(value, weight), 2)));
    return exp(subtract(terms.length * Math.log(altitude), divide(distance, 2 * width * width)));
  }

  private activate(layer: Element, neurons: Element[]): Expr[] {
    const chooser = setterOf('activationFunction', layer, this.model);
    if (chooser.optional('activationFunction') === 'radialBasis')
      return neurons.map((neuron) => this.radialBasis(neuron, layer));
    const activation = chooser.pick('activationFunction', ACTIVATIONS);
    const threshold = setterOf('threshold', layer, this.model).optionalNumber('threshold') ?? 0;
    const rows = neurons.map((neuron) => ({
      name: `input of neuron ${neuron.required('id')}`,
      base: neuron.optionalNumber('bias') ?? 0,
      terms: this.termsOf(neuron),
    }));
    return weightedSums(rows, this.setting).map((z) => activation(z, threshold));
  }

  private addLayer(layer: Element): void {
    const neurons = layer.some('Neuron');
    const activations = this.activate(layer, neurons);
    const isLinear = setterOf('activationFunction', layer, this.model).optional('activationFunction') === 'identity';
    const links = { none: undefined, softmax: 'softmax', simplemax: 'share' } as const;
    const link = setterOf('normalizationMethod', layer, this.model).pick('normalizationMethod', links, 'none');
    const values = link ? probabilityExprs(this.setting.scope.work, { link, scores: activations }) : activations;
    neurons.forEach((neuron, index) => this.define(neuron, values[index]!));
    this.last = {
      ids: neurons.map((neuron) => neuron.required('id')),
      activations,
      link,
      addsUp: isLinear && addUpToOne(neurons),
    };
  }
}

/** How the target was encoded for training, following a reference to a derived field. */
function encodingOf(output: Element, { scope }: Setting): Element {
  const encoding = output.requiredChild('DerivedField').oneOf(EXPRESSIONS, 'expression');
  const name = encoding.optional('field') ?? encoding.unsupported(`the element ${encoding.name} in a NeuralOutput`);
  const derived = scope.declarationOf(name);
  if (derived?.name !== 'DerivedField') return encoding;
  if (encoding.name !== 'FieldRef') encoding.unsupported('a NeuralOutput that encodes a derived field');
  return derived.oneOf(EXPRESSIONS, 'expression');
}

function decode(activation: Expr, encoding: Element): Expr {
  if (encoding.name === 'FieldRef') return activation;
  if (encoding.name !== 'NormContinuous')
    encoding.unsupported(`the element ${encoding.name} in a NeuralOutput for a number`);
  const points = pointsOf(encoding).map(([orig, norm]): Point => [norm, orig]);
  if (points[0]![0] > points[1]![0]) points.reverse();
  if (points.some(([x], index) => index && x <= points[index - 1]![0]))
    encoding.invalid('The NormContinuous cannot be reversed.');
  return extrapolate(activation, points);
}

export function readNeuralNetwork(model: Element, setting: Setting): Prediction {
  const network = new Network(model, setting);
  const outputs = model.requiredChild('NeuralOutputs').some('NeuralOutput');
  const ids = outputs.map((output) => output.required('outputNeuron'));
  const values = outputs.map((output, index) => network.unit(ids[index]!, output).value);
  const encodings = outputs.map((output) => encodingOf(output, setting));
  if (setting.task === 'regression') {
    if (outputs.length > 1) model.unsupported('a NeuralNetwork that predicts several numbers');
    return { kind: 'number', value: decode(values[0]!, encodings[0]!) };
  }
  const labels = encodings.map((encoding) => setting.target.labelOf(encoding.required('value')));
  if (new Set(labels).size < labels.length) model.invalid('Two NeuralOutputs stand for the same class.');
  const { ids: lastIds, activations, link, addsUp } = network.last!;
  const isWholeLayer = ids.length === lastIds.length && lastIds.every((id) => ids.includes(id));
  if (!link || !isWholeLayer) return verbatim(labels, values, isWholeLayer && addsUp);
  return { kind: 'class', labels, probabilities: { link, scores: ids.map((id) => activations[lastIds.indexOf(id)]!) } };
}
