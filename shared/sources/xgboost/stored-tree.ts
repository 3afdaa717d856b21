// Turns a tree as a file holds it, with its deleted nodes, into a checked tree of the Plan.
import type { Tree } from '../../plan/plan';
import { InputError } from '../../problem';
import { damaged } from './damage';

/** One array per property, all of one length. Entries of nodes that the root does not reach may hold anything. */
export interface StoredTree {
  left: ArrayLike<number>;
  right: ArrayLike<number>;
  slot: ArrayLike<number>;
  missingLeft: ArrayLike<number>;
  threshold: ArrayLike<number>;
  gain: ArrayLike<number>;
  cover: ArrayLike<number>;
  sets: Map<number, number[]>;
  /** The number of values in a leaf. */
  width: number;
  leaf(node: number, position: number): number;
}

const LARGEST_SLOT = 2 ** 31 - 2;

/** The nodes that the root reaches, parents first, and in the file's order if that is so. */
function reachableNodes({ left, right }: StoredTree, name: string): Int32Array {
  if (left.length === 0) throw damaged(`${name} has no nodes`);
  const nodes = new Int32Array(left.length);
  const reached = new Uint8Array(left.length);
  reached[0] = 1;
  let count = 1;
  let parentsFirst = true;
  const reach = (parent: number, child: number): void => {
    if (reached[child] !== 0) throw damaged(`node ${parent} of ${name} has the impossible child ${child}`);
    reached[child] = 1;
    nodes[count++] = child;
    parentsFirst &&= parent < child;
  };
  for (let next = 0; next < count; next++) {
    const node = nodes[next]!;
    if (left[node] === -1) continue;
    reach(node, left[node]!);
    reach(node, right[node]!);
  }
  return parentsFirst ? nodes.subarray(0, count).sort() : nodes.subarray(0, count);
}

function readSplits(stored: StoredTree, nodes: Int32Array, name: string): Omit<Tree, 'output' | 'value'> {
  const size = nodes.length;
  const renumbered = new Int32Array(stored.left.length);
  nodes.forEach((node, index) => (renumbered[node] = index));
  const tree = {
    left: new Int32Array(size).fill(-1),
    right: new Int32Array(size).fill(-1),
    feature: new Int32Array(size),
    threshold: new Float64Array(size),
    sets: new Map<number, number[]>(),
    missingLeft: new Uint8Array(size),
    cover: new Float64Array(size),
    gain: new Float64Array(size),
  };
  nodes.forEach((node, index) => {
    tree.cover[index] = Math.fround(stored.cover[node] ?? 0) || 0;
    if (stored.left[node] === -1) return;
    const slot = stored.slot[node]!;
    if (!Number.isInteger(slot) || slot < 0 || slot > LARGEST_SLOT) {
      throw damaged(`node ${node} of ${name} splits the impossible feature ${slot}`);
    }
    tree.left[index] = renumbered[stored.left[node]!]!;
    tree.right[index] = renumbered[stored.right[node]!]!;
    tree.feature[index] = slot;
    tree.missingLeft[index] = stored.missingLeft[node] ? 1 : 0;
    tree.gain[index] = Math.fround(stored.gain[node] ?? 0) || 0;
    const set = stored.sets.get(node);
    const threshold = Math.fround(stored.threshold[node]!);
    if (set) tree.sets.set(index, set);
    // Nothing is below NaN, and nothing is below minus infinity.
    else tree.threshold[index] = Number.isNaN(threshold) ? -Infinity : threshold;
  });
  return tree;
}

function readLeaves(stored: StoredTree, nodes: Int32Array, position: number, name: string): Float64Array {
  const values = new Float64Array(nodes.length);
  nodes.forEach((node, index) => {
    if (stored.left[node] !== -1) return;
    values[index] = Math.fround(stored.leaf(node, position));
    if (Number.isFinite(values[index])) return;
    throw new InputError({
      cause: `Leaf ${node} of ${name} holds ${values[index]}: the file is damaged, or training diverged.`,
      remedy: 'Copy the file again, or train the model again with a lower learning rate.',
    });
  });
  return values;
}

/** One tree for each value in a leaf. `output` is that of the first. */
export function checkedTrees(stored: StoredTree, id: number, output: number): Tree[] {
  const name = `tree ${id}`;
  const nodes = reachableNodes(stored, name);
  const splits = readSplits(stored, nodes, name);
  return Array.from({ length: stored.width }, (_, position) => ({
    ...splits,
    output: output + position,
    value: readLeaves(stored, nodes, position, name),
    ...(position > 0 && { repeatsSplits: true }),
  }));
}

export function isIrregular({ left, right }: StoredTree): boolean {
  for (let node = 0; node < left.length; node++) {
    if (left[node] !== -1 && right[node] !== left[node]! + 1) return true;
  }
  return false;
}
