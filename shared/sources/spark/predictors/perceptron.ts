import * as z from 'zod';
import { range } from '../../../lists';
import { multiply, sigmoid, sum } from '../../../plan/compose';
import { slotsOf } from '../frame/vector';
import { listOf, savedVector } from '../saved/linalg';
import type { StageReader } from '../stage';
import { classification, readThresholds } from './classes';
import { predictorStage } from './predictor';
import { rejectGaps } from './weighted-sums';

const width = z.int().min(1);

export const perceptronModel: StageReader = (saved) => {
  // Spark 2 saves the layers with the weights, and later versions as a parameter.
  const { weights, layers: stored } = saved.row(z.object({ weights: savedVector, layers: listOf(width) }));
  const layers = stored.length ? stored : saved.param('layers', z.array(width));
  const needed = layers.slice(1).reduce((total, outputs, at) => total + outputs * (layers[at]! + 1), 0);
  if (layers.length < 2 || needed !== weights.length)
    saved.damaged(`Its ${weights.length} weights do not fit its layers.`);
  const thresholds = readThresholds(saved, layers.at(-1)!);

  return predictorStage(saved, {
    title: `multilayer perceptron, layers ${layers.join('-')}`,
    features: layers[0]!,
    predict(vector, frame) {
      rejectGaps(frame, vector);
      let values = slotsOf(vector);
      let start = 0;
      layers.slice(1).forEach((outputs, layer) => {
        const inputs = values;
        const weight = (output: number, input: number): number => weights[start + output + input * outputs]!;
        values = range(outputs).map((output) => {
          const terms = inputs.map((value, input) => multiply(value, weight(output, input)));
          // The biases follow the weights, like those of one more input.
          const total = sum([...terms, weight(output, inputs.length)]);
          return layer === layers.length - 2
            ? frame.scope.derive(`score(${output})`, total)
            : frame.scope.derive(`neuron(${layer + 1}, ${output})`, sigmoid(total));
        });
        start += outputs * (inputs.length + 1);
      });
      return {
        result: classification(frame.scope, { link: 'softmax', scores: values }, thresholds),
        raw: () => values,
      };
    },
  });
};
