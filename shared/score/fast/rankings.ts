// Replaces each feature by its rank among the values that the splits compare it with, so that a split compares bytes.
import type { Forest, Tree } from '../../plan/plan';
import { doubleBelow, lastLeft } from '../../plan/thresholds';
import type { Image } from './image';
import { BLOCK, MISSING_RANK } from './kernel';

/** One pair of lines holds this many thresholds or members. A feature with more gets more pairs. */
const THRESHOLDS_PER_PAIR = 255;
const MEMBERS_PER_PAIR = 127;
/** The kernel compares signed bytes. */
const LOWEST = -128;
const HIGHEST = 127;

/** The arguments of the kernel's `rank` for one pair of lines. */
export interface Ranking {
  feature: number;
  search: number;
  searchBytes: number;
  tables: number;
  lines: number;
}

/** A tree's splits, by node. One goes right where its line's byte is above its bound, which is a signed byte. */
export interface ByteSplits {
  lines: Int32Array;
  bounds: Uint8Array;
}

/** A feature's distinct thresholds or members in order, and the index of the first of their Rankings. */
interface Ladder {
  values: Float64Array;
  firstPair: number;
}

/** For thresholds, the rank with missing as the lowest and with missing as the highest. */
const numericBytes = (rank: number): [number, number] =>
  rank === MISSING_RANK ? [LOWEST, HIGHEST] : [LOWEST + rank, LOWEST + rank];

/** A member has two thresholds, so an odd rank is a match. The lines say which byte and bit of a set stand for it. */
function memberBytes(rank: number): [number, number] {
  const position = rank === MISSING_RANK ? MEMBERS_PER_PAIR : rank >> 1;
  return [position >> 3, rank === MISSING_RANK || rank % 2 ? 1 << (position & 7) : 0];
}

function tablesOf(bytesOf: (rank: number) => [number, number]): Uint8Array {
  const pairs = Array.from({ length: MISSING_RANK + 1 }, (_, rank) => bytesOf(rank));
  return Uint8Array.from([...pairs.map(([first]) => first), ...pairs.map(([, second]) => second)]);
}

/** A bound that every number is above, even minus infinity. */
const BELOW_ALL = NaN;

/** Lays sorted bounds out as a complete binary tree, root first, each as the integer that orders as it does. */
function searchTree(bounds: number[]): BigInt64Array {
  const size = 2 ** Math.ceil(Math.log2(bounds.length + 1));
  const sizes = new Float64Array(size);
  const keys = new BigInt64Array(sizes.buffer);
  for (let place = 1; place < size; place++) {
    // In order, a node's height is the number of zeros that end its place.
    const node = ((size + place) / (2 * (place & -place))) >>> 0;
    const bound = place <= bounds.length ? bounds[place - 1]! : Infinity;
    sizes[node] = Math.abs(bound);
    if (!(bound >= 0)) keys[node] = -keys[node]!;
  }
  return keys;
}

function sortedDistinct(values: number[]): Float64Array {
  const sorted = new Float64Array(values).sort();
  let count = 0;
  for (let at = 0; at < sorted.length; at++)
    if (at === 0 || sorted[at] !== sorted[count - 1]) sorted[count++] = sorted[at]!;
  return sorted.subarray(0, count);
}

function indexIn(sorted: Float64Array, value: number): number {
  let low = 0;
  for (let high = sorted.length - 1; low < high;) {
    const middle = (low + high) >> 1;
    if (sorted[middle]! < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

const isNumber = (value: number): boolean => !Number.isNaN(value);

function collect({ left, feature, threshold, sets }: Tree, thresholds: number[][], members: Set<number>[]): void {
  for (let node = 0; node < left.length; node++) {
    if (left[node] !== -1 && !(sets.size > 0 && sets.has(node))) thresholds[feature[node]!]!.push(threshold[node]!);
  }
  for (const [node, set] of sets) {
    const known = members[feature[node]!]!;
    for (const member of set.filter(isNumber)) known.add(member);
    // An empty set still needs lines, to tell whether the value is missing.
    if (known.size === 0) known.add(0);
  }
}

export class Rankings {
  readonly all: Ranking[] = [];
  /** A line of -1. */
  private readonly filled: number;
  private readonly firstLine: number;
  private readonly thresholds: Ladder[];
  private readonly members: Ladder[];

  constructor(
    private readonly image: Image,
    { features, trees, test }: Forest,
  ) {
    const thresholds = features.map((): number[] => []);
    const members = features.map(() => new Set<number>());
    for (const tree of trees) collect(tree, thresholds, members);
    this.filled = image.append(new Int8Array(BLOCK).fill(-1));
    this.thresholds = this.ladders(thresholds, THRESHOLDS_PER_PAIR, tablesOf(numericBytes), (threshold) =>
      threshold === -Infinity && test !== '<=' ? BELOW_ALL : lastLeft(test, threshold),
    );
    this.members = this.ladders(
      members.map((set) => [...set]),
      MEMBERS_PER_PAIR,
      tablesOf(memberBytes),
      (member) => [member === -Infinity ? BELOW_ALL : doubleBelow(member), member],
    );
    // The lines are read all the time, so they lie together.
    this.firstLine = image.reserve(2 * BLOCK * this.all.length, 64);
    this.all.forEach((ranking, pair) => (ranking.lines = this.linesOf(pair)));
  }

  /** Appends the records that test the tree's sets, each into a line from `setLines` on. A leaf never goes right. */
  splitsOf(tree: Tree, setLines: number): ByteSplits {
    const { left, feature, threshold, missingLeft, sets } = tree;
    const lines = new Int32Array(left.length).fill(this.filled);
    const bounds = new Uint8Array(left.length).fill(HIGHEST);
    for (let node = 0; node < left.length; node++) {
      if (left[node] === -1 || (sets.size > 0 && sets.has(node))) continue;
      const { values, firstPair } = this.thresholds[feature[node]!]!;
      const index = indexIn(values, threshold[node]!);
      lines[node] = this.linesOf(firstPair + Math.floor(index / THRESHOLDS_PER_PAIR)) + (missingLeft[node] ? 0 : BLOCK);
      bounds[node] = LOWEST + (index % THRESHOLDS_PER_PAIR);
    }
    [...sets.keys()].forEach((node, index) => {
      this.addSet(tree, node, (lines[node] = setLines + BLOCK * index));
      bounds[node] = -1;
    });
    return { lines, bounds };
  }

  private linesOf(pair: number): number {
    return this.firstLine + 2 * BLOCK * pair;
  }

  private addSet({ feature, sets, missingLeft }: Tree, node: number, target: number): void {
    const { values, firstPair } = this.members[feature[node]!]!;
    const bitsByPair = new Map<number, Uint8Array>();
    const bitsOf = (pair: number): Uint8Array =>
      bitsByPair.get(pair) ?? bitsByPair.set(pair, new Uint8Array(16)).get(pair)!;
    const mark = (bits: Uint8Array, position: number): void => void (bits[position >> 3]! |= 1 << (position & 7));
    for (const member of sets.get(node)!.filter(isNumber)) {
      const index = indexIn(values, member);
      mark(bitsOf(firstPair + Math.floor(index / MEMBERS_PER_PAIR)), index % MEMBERS_PER_PAIR);
    }
    const [anyPair = firstPair] = bitsByPair.keys();
    const anyBits = bitsOf(anyPair);
    if (!missingLeft[node]) mark(anyBits, MEMBERS_PER_PAIR);
    for (const [pair, bits] of bitsByPair) {
      this.image.append(Int32Array.of(this.linesOf(pair), pair === anyPair ? this.filled : target, target));
      this.image.append(bits);
    }
  }

  private ladders(
    byFeature: number[][],
    perPair: number,
    tableBytes: Uint8Array,
    boundsOf: (value: number) => number | number[],
  ): Ladder[] {
    const tables = this.image.append(tableBytes);
    return byFeature.map((found, feature) => {
      const ladder = { values: sortedDistinct(found), firstPair: this.all.length };
      for (let start = 0; start < ladder.values.length; start += perPair) {
        const keys = searchTree(Array.from(ladder.values.subarray(start, start + perPair)).flatMap(boundsOf));
        this.all.push({ feature, search: this.image.append(keys), searchBytes: keys.byteLength, tables, lines: 0 });
      }
      return ladder;
    });
  }
}
