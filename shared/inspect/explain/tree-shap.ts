// Exact path-dependent TreeSHAP, in time linear in the size of the tree.
//
// On the path to a leaf, let z be the share of the cover that passes a feature's splits, and o be 1 if the row passes
// them all, else 0. The leaf gives feature i its value times (o_i - z_i) times the integral from 0 to 1 of the product,
// over the other features, of z + (o - z)t. That is a polynomial, so a few quadrature points give the integral exactly.
// At each point the products are built on the way down the tree and summed on the way up, as in Linear TreeSHAP.
import type { Forest, Tree } from '../../plan/plan';
import { lastLeft } from '../../plan/thresholds';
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

/** Rows that go through a tree together, so that what an edge needs is looked up once for them all. */
interface Block extends Tables {
  rows: Int32Array;
  /** By row: the edge that it takes at the split in hand. */
  taken: Int32Array;
  /** By edge and row. */
  states: Uint8Array;
  /** By node, row and lane: the product down to the node, and later the sum over the leaves below it. */
  sums: Float64Array;
}

const MOST_BLOCK_ROWS = 128;
/** A larger tree takes fewer rows at once. */
const MOST_BLOCK_CELLS = 2 ** 16;

function choose({ rows, taken }: Block, tree: Tree, test: Forest['test'], node: number, column: Float64Array): void {
  const left = tree.left[node]!;
  const toRight = tree.right[node]! - left;
  const threshold = tree.threshold[node]!;
  const isPlain = !tree.sets.has(node) && Number.isFinite(threshold);
  const bound = isPlain ? lastLeft(test, threshold) : NaN;
  const ifMissing = childOf(tree, test, node, NaN);
  for (let row = 0; row < rows.length; row++) {
    const x = column[rows[row]!]!;
    if (Number.isNaN(x)) taken[row] = ifMissing;
    else taken[row] = isPlain ? left + toRight * +(x > bound) : childOf(tree, test, node, x);
  }
}

function descend({ rows, taken, states, sums, factors }: Block, node: number, edge: number, earlier: number): void {
  const count = rows.length;
  for (let row = 0; row < count; row++) {
    // FAILED, or else FAILS or PASSES, without a branch that the data would have mispredicted.
    const hasFailed = +(states[earlier * count + row] !== PASSES);
    const state = hasFailed + (hasFailed | +(taken[row] !== edge));
    const at = (edge * STATES + state) * LANES;
    const from = (node * count + row) * LANES;
    const to = (edge * count + row) * LANES;
    states[edge * count + row] = state;
    sums[to] = sums[from]! * factors[at]!;
    sums[to + 1] = sums[from + 1]! * factors[at + 1]!;
    sums[to + 2] = sums[from + 2]! * factors[at + 2]!;
  }
}

function ascend({ rows, states, sums, credits }: Block, node: number, a: number, b: number, into: Float64Array): void {
  const count = rows.length;
  for (let row = 0; row < count; row++) {
    const creditsA = (a * STATES + states[a * count + row]!) * LANES;
    const creditsB = (b * STATES + states[b * count + row]!) * LANES;
    const fromA = (a * count + row) * LANES;
    const fromB = (b * count + row) * LANES;
    const to = (node * count + row) * LANES;
    const a0 = sums[fromA]!;
    const a1 = sums[fromA + 1]!;
    const a2 = sums[fromA + 2]!;
    const b0 = sums[fromB]!;
    const b1 = sums[fromB + 1]!;
    const b2 = sums[fromB + 2]!;
    const creditA = a0 * credits[creditsA]! + a1 * credits[creditsA + 1]! + a2 * credits[creditsA + 2]!;
    const creditB = b0 * credits[creditsB]! + b1 * credits[creditsB + 1]! + b2 * credits[creditsB + 2]!;
    into[rows[row]!]! += creditA + creditB;
    sums[to] = a0 + b0;
    sums[to + 1] = a1 + b1;
    sums[to + 2] = a2 + b2;
  }
}

function walkBlock(tree: Tree, { splits, earlier }: Paths, block: Block, { test, values, into }: ShapRequest): void {
  const { left, right, feature } = tree;
  const { rows } = block;
  block.sums.fill(1, 0, rows.length * LANES);
  block.states.fill(PASSES, 0, rows.length);
  for (let index = 0; index < splits.length; index++) {
    const node = splits[index]!;
    choose(block, tree, test, node, values[feature[node]!]!);
    descend(block, node, left[node]!, earlier[node]!);
    descend(block, node, right[node]!, earlier[node]!);
  }
  for (let index = splits.length - 1; index >= 0; index--) {
    const node = splits[index]!;
    ascend(block, node, left[node]!, right[node]!, into[feature[node]!]!);
  }
}

function walk(tree: Tree, paths: Paths, { factors, credits }: Tables, request: ShapRequest): void {
  const rows = Int32Array.from(request.rows);
  const size = tree.left.length;
  const most = Math.min(rows.length, MOST_BLOCK_ROWS, Math.ceil(MOST_BLOCK_CELLS / size));
  const [taken, states, sums] = [
    new Int32Array(most),
    new Uint8Array(size * most),
    new Float64Array(size * most * LANES),
  ];
  for (let start = 0; start < rows.length; start += most) {
    walkBlock(
      tree,
      paths,
      { rows: rows.subarray(start, start + most), taken, states, sums, factors, credits },
      request,
    );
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
