// Decision trees, random forests and gradient-boosted trees.
import * as z from 'zod';
import { range, total } from '../../../lists';
import { divide, multiply } from '../../../plan/compose';
import type { Expr } from '../../../plan/expression';
import type { Tree } from '../../../plan/plan';
import { counted } from '../../../words';
import type { Frame } from '../frame/frame';
import { creditOf } from '../frame/vector';
import type { VectorColumn } from '../frame/vector';
import { count } from '../saved/linalg';
import type { SavedStage } from '../saved/saved-stage';
import type { Stage, StageReader } from '../stage';
import { classification, exceeds, numbered, opposed, readThresholds } from './classes';
import { featureOf, predictorStage } from './predictor';
import type { Prediction } from './predictor';
import { readEnsemble, readTree } from './saved-trees';
import type { SavedNode, SavedTree } from './saved-trees';

interface TreeModel {
  title: string;
  trees: SavedTree[];
  /** The names of the sums. */
  outputs: string[];
  leaf(node: SavedNode, output: number, tree: SavedTree): number;
  /** Whether a tree counts for its gain in the importances, as opposed to every tree counting the same. */
  weighsByGain?: boolean;
  conclude(sums: Expr[], frame: Frame): Prediction;
}

/** Spark's featureImportances, added up by field. */
function importances({ trees, weighsByGain }: TreeModel, vector: VectorColumn): Map<string, number> {
  const gains = new Map<string, number>();
  for (const { shape } of trees) {
    const scale = weighsByGain ? 1 : total(shape.gain!);
    shape.gain!.forEach((gain, node) => {
      if (!gain) return;
      const attribute = vector.attribute(shape.feature[node]!);
      const name = creditOf(attribute) ?? attribute.label;
      gains.set(name, (gains.get(name) ?? 0) + gain / scale);
    });
  }
  const all = total(gains.values());
  return new Map([...gains].map(([name, gain]) => [name, gain / all]));
}

function treeStage(saved: SavedStage, model: TreeModel): Stage {
  const used = new Set<number>();
  for (const { shape } of model.trees) shape.left.forEach((left, node) => left >= 0 && used.add(shape.feature[node]!));
  const slots = [...used].sort((a, b) => a - b);
  const positions = new Map(slots.map((slot, position) => [slot, position]));
  const trees = model.trees.flatMap((tree): Tree[] => {
    const feature = tree.shape.feature.map((slot) => positions.get(slot) ?? 0);
    return model.outputs.map((_, output) => {
      const value = Float64Array.from(tree.nodes, (node) =>
        node.leftChild === -1 ? model.leaf(node, output, tree) : 0,
      );
      if (!value.every(Number.isFinite)) saved.damaged('A leaf has a value that is absent or not finite.');
      return { ...tree.shape, feature, output, value, ...(output > 0 && { repeatsSplits: true }) };
    });
  });
  return predictorStage(saved, {
    title: trees.length > model.outputs.length ? `${model.title}, ${counted(model.trees.length, 'tree')}` : model.title,
    features: saved.extra('numFeatures', count),
    explainsNaN: 'counts as larger than every threshold of the trees',
    predict(vector, frame) {
      const features = slots.map((slot) => featureOf(vector, slot));
      const outputs = model.outputs.map((name) => ({ name, base: 0 }));
      const sums = frame.scope.plan.forest({
        features,
        outputs,
        trees,
        test: '<=',
        precision: 'float64',
        base: 'first',
      });
      return {
        ...model.conclude(
          sums.map((each) => frame.scope.assumePresent(each)),
          frame,
        ),
        describe: (facts) => (facts.importance = { featureImportances: importances(model, vector) }),
      };
    },
  });
}

function voting(saved: SavedStage, title: string, trees: SavedTree[], leaf: TreeModel['leaf']): Stage {
  const classes = saved.extra('numClasses', z.int().min(1).max(trees[0]!.nodes[0]!.impurityStats.length));
  const thresholds = readThresholds(saved, classes);
  return treeStage(saved, {
    title,
    trees,
    outputs: range(classes).map((index) => `votes(${index})`),
    leaf,
    conclude: (scores, { scope }) => ({
      result: classification(scope, { link: 'share', scores }, thresholds),
      raw: () => scores,
    }),
  });
}

function averaging(saved: SavedStage, title: string, trees: SavedTree[]): Stage {
  return treeStage(saved, {
    title,
    trees,
    outputs: ['sumOfTrees'],
    leaf: (node) => node.prediction,
    conclude: ([sum]) => ({ result: { kind: 'numbers', values: [divide(sum!, trees.length)] } }),
  });
}

function boosted(saved: SavedStage, title: string, conclude: TreeModel['conclude']): Stage {
  return treeStage(saved, {
    title,
    trees: readEnsemble(saved, false),
    outputs: ['margin'],
    leaf: (node, _, { weight }) => node.prediction * weight,
    weighsByGain: saved.since(3),
    conclude,
  });
}

export const decisionTreeClassificationModel: StageReader = (saved) =>
  voting(saved, 'decision tree classifier', readTree(saved, true), (node, output) => node.impurityStats[output] ?? NaN);

export const randomForestClassificationModel: StageReader = (saved) =>
  voting(saved, 'random forest classifier', readEnsemble(saved, true), ({ impurityStats: stats }, output) => {
    const rows = total(stats);
    return rows === 0 ? 0 : (stats[output] ?? NaN) / rows;
  });

export const decisionTreeRegressionModel: StageReader = (saved) =>
  averaging(saved, 'decision tree regressor', readTree(saved, false));

export const randomForestRegressionModel: StageReader = (saved) =>
  averaging(saved, 'random forest regressor', readEnsemble(saved, false));

export const gbtRegressionModel: StageReader = (saved) =>
  boosted(saved, 'gradient-boosted regressor', (values) => ({ result: { kind: 'numbers', values } }));

export const gbtClassificationModel: StageReader = (saved) => {
  const thresholds = readThresholds(saved, 2);
  return boosted(saved, 'gradient-boosted classifier', (sums, { scope }) => {
    const margin = sums[0]!;
    // It has had probabilities since Spark 2.2.
    if (!saved.since(2, 2)) return { result: { kind: 'classes', labels: numbered(2), winner: exceeds(margin, 0) } };
    const result = classification(scope, { link: 'logit', margin: multiply(2, margin) }, thresholds);
    return { result, raw: () => opposed(margin) };
  });
};
