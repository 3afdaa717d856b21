// Exact path-dependent TreeSHAP, in time linear in the size of the tree.
//
// On the path to a leaf, let z be the share of the cover that passes a feature's splits, and o be 1 if the row passes
// them all, else 0. The leaf gives feature i its value times (o_i - z_i) times the integral from 0 to 1 of the product,
// over the other features, of z + (o - z)t. That is a polynomial, so a few quadrature points give the integral exactly.
// At each point the products are built on the way down the tree and summed on the way up, as in Linear TreeSHAP.
import type { Forest, Tree } from '../../plan/plan';
import { childOf } from '../../score/predictors';
import { quadrature } from './quadrature';
import type { QuadraturePoint } from './quadrature';

/** Points handled in one walk. Three cover a path of six features, XGBoost's usual depth. */
const LANES = 3;

/** How a row stands on an edge: passing it and all earlier ones of its feature, failing first here, or failing before. */
const [PASSES, FAILS, FAILED] = [0, 1, 2];
const STATES = 3;

/** By node. An edge goes by the node that it leads to. */
interface Paths {
  /** The nodes that split, each before its children. */
  splits: Int32Array;
  /** For a split: the last edge above it that tests the same feature, or 0. */
  earlier: Int32Array;
  /** The edge's share of its parent's cover. */
  share: Float64Array;
  /** The product of the shares of the edge and of the earlier ones of its feature. */
  passing: Float64Array;
  /** The largest number of different features on a path. */
  features: number;
  /** The mean of the leaves, by cover. */
  mean: number;
}

function pathsOf({ left, right, feature, value, cover }: Tree): Paths {
  const size = left.length;
  const [parent, earlier, distinct] = [new Int32Array(size), new Int32Array(size), new Int32Array(size)];
  const ones = (): Float64Array => new Float64Array(size).fill(1);
  const [share, passing, reach] = [ones(), ones(), ones()];
  const splits: number[] = [];
  let [features, mean] = [0, 0];
  for (const pending = [0]; pending.length;) {
    const node = pending.pop()!;
    if (left[node] === -1) {
      mean += reach[node]! * value[node]!;
      features = Math.max(features, distinct[node]!);
      continue;
    }
    splits.push(node);
    let edge = node;
    while (edge && feature[parent[edge]!] !== feature[node]) edge = parent[edge]!;
    earlier[node] = edge;
    for (const child of [right[node]!, left[node]!]) {
      parent[child] = node;
      share[child] = cover![node] ? cover![child]! / cover![node] : 0.5;
      passing[child] = passing[edge]! * share[child];
      reach[child] = reach[node]! * share[child];
      distinct[child] = distinct[node]! + (edge ? 0 : 1);
      pending.push(child);
    }
  }
  return { splits: Int32Array.from(splits), earlier, share, passing, features, mean };
}

/** By edge, state and lane: what the edge multiplies the product by, and what of the sum below it its feature gets. */
interface Tables {
  factors: Float64Array;
  credits: Float64Array;
}

function tablesOf(tree: Tree, paths: Paths, points: QuadraturePoint[], scale: number): Tables {
  const { splits, earlier, share, passing } = paths;
  const factors = new Float64Array(tree.left.length * STATES * LANES);
  const credits = new Float64Array(factors.length);
  for (const node of splits) {
    const before = passing[earlier[node]!]!;
    for (const edge of [tree.left[node]!, tree.right[node]!]) {
      const z = passing[edge]!;
      const leaf = tree.left[edge] === -1 ? tree.value[edge]! * scale : 1;
      points.forEach(({ at: t, weight }, lane) => {
        const [was, now] = [before + (1 - before) * t, z + (1 - z) * t];
        const at = edge * STATES * LANES + lane;
        factors[at + PASSES * LANES] = (leaf * now) / was;
        factors[at + FAILS * LANES] = (leaf * z * (1 - t)) / was;
        factors[at + FAILED * LANES] = leaf * share[edge]!;
        // An edge takes back what the earlier edge of its feature gave for the leaves below it.
        credits[at + PASSES * LANES] = weight * ((1 - z) / now - (1 - before) / was);
        credits[at + FAILS * LANES] = weight * (-1 / (1 - t) - (1 - before) / was);
      });
    }
  }
  return { factors, credits };
}

export interface ShapRequest {
  test: Forest['test'];
  /** By feature: its values, and the column that its contributions are added to. */
  values: Float64Array[];
  into: Float64Array[];
  rows: readonly number[];
  scale: number;
}

function walk(tree: Tree, { splits, earlier }: Paths, { factors, credits }: Tables, request: ShapRequest): void {
  const { test, values, into, rows } = request;
  const { left, right, feature } = tree;
  const states = new Uint8Array(left.length);
  // The product down to each node, and later the sum over the leaves below it.
  const sums = new Float64Array(left.length * LANES);

  const descend = (node: number, edge: number, state: number): void => {
    const at = (edge * STATES + state) * LANES;
    states[edge] = state;
    sums[edge * LANES] = sums[node * LANES]! * factors[at]!;
    sums[edge * LANES + 1] = sums[node * LANES + 1]! * factors[at + 1]!;
    sums[edge * LANES + 2] = sums[node * LANES + 2]! * factors[at + 2]!;
  };
  const credit = (edge: number): number => {
    const at = (edge * STATES + states[edge]!) * LANES;
    const from = edge * LANES;
    return sums[from]! * credits[at]! + sums[from + 1]! * credits[at + 1]! + sums[from + 2]! * credits[at + 2]!;
  };

  for (const row of rows) {
    sums[0] = sums[1] = sums[2] = 1;
    for (let index = 0; index < splits.length; index++) {
      const node = splits[index]!;
      const isOpen = states[earlier[node]!] === PASSES;
      const taken = childOf(tree, test, node, values[feature[node]!]![row]!);
      descend(node, taken, isOpen ? PASSES : FAILED);
      descend(node, left[node]! + right[node]! - taken, isOpen ? FAILS : FAILED);
    }
    for (let index = splits.length - 1; index >= 0; index--) {
      const node = splits[index]!;
      const a = left[node]!;
      const b = right[node]!;
      into[feature[node]!]![row]! += credit(a) + credit(b);
      sums[node * LANES] = sums[a * LANES]! + sums[b * LANES]!;
      sums[node * LANES + 1] = sums[a * LANES + 1]! + sums[b * LANES + 1]!;
      sums[node * LANES + 2] = sums[a * LANES + 2]! + sums[b * LANES + 2]!;
    }
  }
}

/** Adds the tree's SHAP values for the rows, and returns its mean. The tree must have covers. */
export function addTreeShap(tree: Tree, request: ShapRequest): number {
  const paths = pathsOf(tree);
  const points = quadrature(LANES * Math.ceil(paths.features / (2 * LANES)));
  for (let first = 0; first < points.length; first += LANES) {
    walk(tree, paths, tablesOf(tree, paths, points.slice(first, first + LANES), request.scale), request);
  }
  return paths.mean * request.scale;
}
