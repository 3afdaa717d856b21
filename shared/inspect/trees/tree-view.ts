// A Plan's trees in the analyst's words.
import { shortest } from '../../float32';
import type { Feature, Forest, Plan, Tree } from '../../plan/plan';
import { childOf } from '../../score/predictors';
import { ownForests } from './own-forests';

/** One tree as it was grown. The Plan repeats it for each output where its leaves hold several numbers. */
export interface GrownTree {
  forest: Forest;
  copies: Tree[];
}

/** What takes a row from a node's parent to the node. */
export interface Branch {
  feature: string;
  /** "< 3.5", or the levels: "North, West". */
  condition: string;
  takesMissing: boolean;
}

export interface NodeView {
  /** Absent at the root. */
  branch?: Branch;
  children?: [left: number, right: number];
  /** At a leaf: what it adds to each of the tree's outputs. */
  values?: number[];
  cover?: number;
  gain?: number;
}

export function grownTrees(plan: Plan): GrownTree[] {
  const grown: GrownTree[] = [];
  for (const forest of ownForests(plan)) {
    for (const tree of forest.trees) {
      if (tree.repeatsSplits && grown.at(-1)?.forest === forest) grown.at(-1)!.copies.push(tree);
      else grown.push({ forest, copies: [tree] });
    }
  }
  return grown;
}

/** `__unknown` is Spark's name for the code that an indexer gives every other value. */
export const levelName = (level: string): string => (level === '__unknown' ? '(any other)' : level);

function numericConditions(tree: Tree, test: Forest['test'], node: number): [string, string] {
  const set = tree.sets.get(node);
  if (set) return [`not ${set.join(', ')}`, set.join(', ')];
  const threshold = test === 'float32<' ? shortest(tree.threshold[node]!) : tree.threshold[node]!;
  return test === '<=' ? [`≤ ${threshold}`, `> ${threshold}`] : [`< ${threshold}`, `≥ ${threshold}`];
}

/**
 * Only the levels that can reach a node are listed, and so with missing values. Levels are listed under a threshold
 * too, to show what it does.
 */
function branchesOf(forest: Forest, tree: Tree): Map<number, Branch> {
  const branches = new Map<number, Branch>();
  for (const pending = [{ node: 0, reaching: new Map<number, number[]>(), present: [] as number[] }]; pending.length;) {
    const { node, reaching, present } = pending.pop()!;
    if (tree.left[node] === -1) continue;
    const feature = tree.feature[node]!;
    const { label, levels } = forest.features[feature]!;
    const codes = levels && (reaching.get(feature) ?? [...levels.keys()]);
    [tree.left[node]!, tree.right[node]!].forEach((child, side) => {
      const sent = codes?.filter((code) => childOf(tree, forest.test, node, code) === child);
      const condition = sent
        ? sent.map((code) => levelName(levels![code]!)).join(', ') || 'no level'
        : numericConditions(tree, forest.test, node)[side]!;
      const takesMissing = !present.includes(feature) && childOf(tree, forest.test, node, NaN) === child;
      branches.set(child, { feature: label, condition, takesMissing });
      pending.push({
        node: child,
        reaching: sent ? new Map(reaching).set(feature, sent) : reaching,
        present: takesMissing || present.includes(feature) ? present : [...present, feature],
      });
    });
  }
  return branches;
}

export function nodesOf({ forest, copies }: GrownTree): NodeView[] {
  const [tree] = copies as [Tree];
  const tidy = (value: number): number => (forest.precision === 'float32' ? shortest(value) : value);
  const branches = branchesOf(forest, tree);
  return Array.from(tree.left, (left, node) => ({
    branch: branches.get(node),
    cover: tree.cover && tidy(tree.cover[node]!),
    ...(left === -1
      ? { values: copies.map(({ value }) => tidy(value[node]!)) }
      : { children: [left, tree.right[node]!], gain: tree.gain && tidy(tree.gain[node]!) }),
  }));
}

/** The nodes from the root to a leaf. `valueOf` gives a feature's value in the row. */
export function pathThrough({ forest, copies }: GrownTree, valueOf: (feature: Feature) => number): number[] {
  const [tree] = copies as [Tree];
  const path = [0];
  for (let node = 0; tree.left[node] !== -1; path.push(node)) {
    node = childOf(tree, forest.test, node, valueOf(forest.features[tree.feature[node]!]!));
  }
  return path;
}
