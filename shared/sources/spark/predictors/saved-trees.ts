// Spark's rows of nodes, as the Plan's trees.
import * as z from 'zod';
import { range, total } from '../../../lists';
import type { Tree } from '../../../plan/plan';
import { count, double, listOf } from '../saved/linalg';
import type { SavedStage } from '../saved/saved-stage';

const savedNode = z.object({
  id: count,
  prediction: double,
  impurityStats: listOf(double),
  gain: double,
  leftChild: z.int(),
  rightChild: z.int(),
  split: z.object({
    featureIndex: z.int(),
    leftCategoriesOrThreshold: listOf(double),
    numCategories: z.int().max(2 ** 24),
  }),
});

export type SavedNode = z.infer<typeof savedNode>;

/** A tree's splits, by slot. Its leaves get their values from the model. */
export interface SavedTree {
  shape: Omit<Tree, 'output' | 'value'>;
  /** In the order of the shape's arrays. */
  nodes: SavedNode[];
  weight: number;
}

/** Spark 4.1.0 lost the names of these columns. */
const savedWeight = z.union([
  z.object({ treeID: count, weights: double }),
  z.object({ _1: count, _3: double }).transform(({ _1, _3 }) => ({ treeID: _1, weights: _3 })),
]);

/** The nodes that the root reaches, parents first. */
function inOrder(saved: SavedStage, rows: SavedNode[]): SavedNode[] {
  const unvisited = new Map(rows.map((node) => [node.id, node]));
  const take = (id: number): SavedNode => {
    const node = unvisited.get(id) ?? saved.damaged(`A tree lacks its node ${id}, or reaches it twice.`);
    unvisited.delete(id);
    return node;
  };
  const nodes = [take(0)];
  for (const { leftChild, rightChild } of nodes) if (leftChild !== -1) nodes.push(take(leftChild), take(rightChild));
  return nodes;
}

/** `ofClasses`: whether a node's statistics are class counts, as opposed to a count, a sum and a sum of squares. */
function toTree(saved: SavedStage, rows: SavedNode[], weight: number, ofClasses: boolean): SavedTree {
  const size = saved.extra('numFeatures', count);
  const nodes = inOrder(saved, rows);
  const positions = new Map(nodes.map(({ id }, position) => [id, position]));
  const cover = Float64Array.from(nodes, ({ impurityStats: stats }) => (ofClasses ? total(stats) : (stats[0] ?? 0)));
  const shape: SavedTree['shape'] = {
    left: new Int32Array(nodes.length).fill(-1),
    right: new Int32Array(nodes.length).fill(-1),
    feature: new Int32Array(nodes.length),
    threshold: new Float64Array(nodes.length),
    sets: new Map(),
    missingLeft: new Uint8Array(nodes.length),
    cover,
    gain: Float64Array.from(nodes, ({ leftChild, gain }, at) => (leftChild === -1 ? 0 : gain * cover[at]!)),
  };
  nodes.forEach(({ leftChild, rightChild, split }, at) => {
    if (leftChild === -1) return;
    const { featureIndex, leftCategoriesOrThreshold: listed, numCategories } = split;
    if (featureIndex < 0 || featureIndex >= size || (numCategories === -1 && Number.isNaN(listed[0] ?? NaN))) {
      saved.damaged('A tree has a split without a threshold, or on a slot that the model does not have.');
    }
    // Spark keeps the smaller side of a set of categories, and sends every other value, NaN too, the other way.
    const listsLeft = numCategories !== -1 && listed.length <= Math.floor(numCategories / 2);
    shape.left[at] = positions.get(listsLeft ? rightChild : leftChild)!;
    shape.right[at] = positions.get(listsLeft ? leftChild : rightChild)!;
    shape.feature[at] = featureIndex;
    shape.missingLeft[at] = Number(numCategories !== -1);
    if (numCategories === -1) shape.threshold[at] = listed[0]!;
    else
      shape.sets.set(
        at,
        range(numCategories).filter((code) => listed.includes(code) === listsLeft),
      );
  });
  return { shape, nodes, weight };
}

export function readTree(saved: SavedStage, ofClasses: boolean): SavedTree[] {
  return [toTree(saved, saved.rows(savedNode), 1, ofClasses)];
}

export function readEnsemble(saved: SavedStage, ofClasses: boolean): SavedTree[] {
  const weights = saved.rows(savedWeight, 'treesMetadata').sort((a, b) => a.treeID - b.treeID);
  const expected = saved.extra('numTrees', count);
  if (weights.length !== expected || !expected) saved.damaged(`It lists ${weights.length} of its ${expected} trees.`);
  const nodes = new Map(weights.map(({ treeID }) => [treeID, [] as SavedNode[]]));
  for (const { treeID, nodeData } of saved.rows(z.object({ treeID: count, nodeData: savedNode }))) {
    nodes.get(treeID)?.push(nodeData);
  }
  return weights.map((tree) => toTree(saved, nodes.get(tree.treeID)!, tree.weights, ofClasses));
}
