// Replaces each feature by its rank among the values that the splits compare it with, so that a split compares bytes.
import type { Forest, Tree } from '../../plan/plan';
import { doubleBelow, lastLeft } from '../../plan/thresholds';
import type { Image } from './image';
import { BLOCK, MISSING_RANK, RECORD } from './kernel';

/** One pair of lines holds this many thresholds or members. A feature with more gets more pairs. */
const THRESHOLDS_PER_PAIR = 255;
const MEMBERS_PER_PAIR = 127;
/** The kernel compares signed bytes. */
const LOWEST = -128;

/** The arguments of the kernel's `rank` for one pair of lines. */
export interface Ranking {
  feature: number;
  search: number;
  searchBytes: number;
  tables: number;
  lines: number;
}

/** A split goes right where its line's byte is above its bound. */
export interface ByteSplit {
  line: number;
  bound: number;
}

/** Where a threshold or a member is found: the index of its Ranking, and its position there. */
interface Place {
  pair: number;
  position: number;
}

/** For thresholds, the rank with missing as the lowest and with missing as the highest. */
const numericBytes = (rank: number): [number, number] =>
  rank === MISSING_RANK ? [LOWEST, 127] : [LOWEST + rank, LOWEST + rank];

/** A member has two thresholds, so an odd rank is a match. The lines say which byte and bit of a set stand for it. */
function memberBytes(rank: number): [number, number] {
  const position = rank === MISSING_RANK ? MEMBERS_PER_PAIR : rank >> 1;
  return [position >> 3, rank === MISSING_RANK || rank % 2 ? 1 << (position & 7) : 0];
}

function tablesOf(image: Image, bytesOf: (rank: number) => [number, number]): number {
  const pairs = Array.from({ length: MISSING_RANK + 1 }, (_, rank) => bytesOf(rank));
  return image.record(2 * pairs.length, [], [...pairs.map(([first]) => first), ...pairs.map(([, second]) => second)]);
}

/** A bound that every number is above, even minus infinity. */
const BELOW_ALL = NaN;

/** Lays sorted bounds out as a complete binary tree, root first, each as the integer that orders as it does. */
function searchTree(image: Image, bounds: number[]): Pick<Ranking, 'search' | 'searchBytes'> {
  const size = 2 ** Math.ceil(Math.log2(bounds.length + 1));
  const search = image.reserve(8 * size, 8);
  let next = 0;
  const fill = (node: number): void => {
    if (node >= size) return;
    fill(2 * node);
    const address = search + 8 * node;
    const bound = bounds[next++] ?? Infinity;
    image.view.setFloat64(address, Math.abs(bound), true);
    if (!(bound >= 0)) image.view.setBigInt64(address, -image.view.getBigInt64(address, true), true);
    fill(2 * node + 1);
  };
  fill(1);
  return { search, searchBytes: 8 * size };
}

export class Rankings {
  readonly all: Ranking[] = [];
  /** A split that never goes right. */
  readonly never: ByteSplit;
  private readonly thresholds: Map<number, Place | undefined>[];
  private readonly members: Map<number, Place | undefined>[];

  constructor(
    private readonly image: Image,
    forest: Forest,
  ) {
    this.thresholds = forest.features.map(() => new Map());
    this.members = forest.features.map(() => new Map());
    for (const { left, feature, threshold, sets } of forest.trees) {
      left.forEach((child, node) => {
        if (child === -1) return;
        const set = sets.get(node);
        if (!set) this.thresholds[feature[node]!]!.set(threshold[node]!, undefined);
        // An empty set still needs lines, to tell whether the value is missing.
        else for (const member of set.length ? set : [0]) this.members[feature[node]!]!.set(member, undefined);
      });
    }
    this.never = { line: image.record(BLOCK, [], new Int8Array(BLOCK).fill(-1)), bound: 127 };
    const [numeric, member] = [tablesOf(image, numericBytes), tablesOf(image, memberBytes)];
    this.place(this.thresholds, THRESHOLDS_PER_PAIR, numeric, (threshold) => [
      threshold === -Infinity && forest.test !== '<=' ? BELOW_ALL : lastLeft(forest.test, threshold),
    ]);
    this.place(this.members, MEMBERS_PER_PAIR, member, (value) => [
      value === -Infinity ? BELOW_ALL : doubleBelow(value),
      value,
    ]);
    // The lines are read all the time, so they lie together.
    const first = image.reserve(2 * BLOCK * this.all.length, 64);
    for (const ranking of this.all) ranking.lines = first + 2 * BLOCK * ranking.lines;
  }

  thresholdSplit(tree: Tree, node: number): ByteSplit {
    const { pair, position } = this.thresholds[tree.feature[node]!]!.get(tree.threshold[node]!)!;
    return { line: this.all[pair]!.lines + (tree.missingLeft[node] ? 0 : BLOCK), bound: LOWEST + position };
  }

  /** Appends the records that test a node's set into the line `target`. */
  setSplit(tree: Tree, node: number, target: number): ByteSplit {
    const known = this.members[tree.feature[node]!]!;
    const places = tree.sets.get(node)!.map((member) => known.get(member)!);
    const anyPair = (places[0] ?? known.get(0)!).pair;
    if (!tree.missingLeft[node]) places.push({ pair: anyPair, position: MEMBERS_PER_PAIR });
    const bitsByPair = new Map([[anyPair, new Uint8Array(16)]]);
    for (const { pair, position } of places) {
      const bits = bitsByPair.get(pair) ?? bitsByPair.set(pair, new Uint8Array(16)).get(pair)!;
      bits[position >> 3]! |= 1 << (position & 7);
    }
    for (const [pair, bits] of bitsByPair) {
      this.image.record(RECORD.set, [this.all[pair]!.lines, pair === anyPair ? this.never.line : target, target], bits);
    }
    return { line: target, bound: -1 };
  }

  private place(
    byFeature: Map<number, Place | undefined>[],
    perPair: number,
    tables: number,
    boundsOf: (value: number) => number[],
  ): void {
    byFeature.forEach((places, feature) => {
      const sorted = Array.from(Float64Array.from(places.keys()).sort());
      for (let start = 0; start < sorted.length; start += perPair) {
        const values = sorted.slice(start, start + perPair);
        const pair = this.all.length;
        values.forEach((value, position) => places.set(value, { pair, position }));
        this.all.push({ feature, ...searchTree(this.image, values.flatMap(boundsOf)), tables, lines: pair });
      }
    });
  }
}
