// The plain predictors: the definition of what a forest and a weighted sum mean.
import type { Forest, Linear, Precision, Predictor, Tree } from '../plan/plan';

/** From a column per feature to a column per output. */
export type Predict = (features: Float64Array[], length: number) => Float64Array[];

const rounderOf = (precision: Precision): ((x: number) => number) => (precision === 'float32' ? Math.fround : (x) => x);

/** The child of a split that takes `x`. */
export function childOf(tree: Tree, test: Forest['test'], node: number, x: number): number {
  const threshold = tree.threshold[node]!;
  const set = tree.sets.size ? tree.sets.get(node) : undefined;
  let goesLeft: boolean;
  if (Number.isNaN(x)) goesLeft = tree.missingLeft[node] === 1;
  else if (set) goesLeft = !set.includes(x);
  else if (test === '<=') goesLeft = x <= threshold;
  else goesLeft = (test === '<' ? x : Math.fround(x)) < threshold;
  return goesLeft ? tree.left[node]! : tree.right[node]!;
}

export function startSums({ outputs, precision, base }: Predictor, length: number): Float64Array[] {
  return outputs.map((output) =>
    new Float64Array(length).fill(base === 'first' ? rounderOf(precision)(output.base) : 0),
  );
}

export function finishSums({ outputs, precision, base }: Predictor, sums: Float64Array[]): Float64Array[] {
  if (base === 'first') return sums;
  const round = rounderOf(precision);
  sums.forEach((column, output) => {
    const last = round(outputs[output]!.base);
    for (let row = 0; row < column.length; row++) column[row] = round(column[row]! + last);
  });
  return sums;
}

function predictForest(forest: Forest, features: Float64Array[], length: number): Float64Array[] {
  const round = rounderOf(forest.precision);
  const sums = startSums(forest, length);
  for (const tree of forest.trees) {
    const column = sums[tree.output]!;
    for (let row = 0; row < length; row++) {
      let node = 0;
      while (tree.left[node] !== -1) node = childOf(tree, forest.test, node, features[tree.feature[node]!]![row]!);
      column[row] = round(column[row]! + round(tree.value[node]!));
    }
  }
  return finishSums(forest, sums);
}

function predictLinear(linear: Linear, features: Float64Array[], length: number): Float64Array[] {
  const round = rounderOf(linear.precision);
  const sums = startSums(linear, length);
  linear.outputs.forEach(({ weights }, output) => {
    const column = sums[output]!;
    weights.forEach((weight, feature) => {
      if (weight === 0) return;
      const values = features[feature]!;
      for (let row = 0; row < length; row++) {
        column[row] = round(column[row]! + round(round(values[row]!) * round(weight)));
      }
    });
  });
  return finishSums(linear, sums);
}

export function plainPredictor(predictor: Predictor): Predict {
  return predictor.kind === 'forest'
    ? (features, length) => predictForest(predictor, features, length)
    : (features, length) => predictLinear(predictor, features, length);
}
