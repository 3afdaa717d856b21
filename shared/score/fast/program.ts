// Turns a forest's trees into the records that the kernel reads.
import type { Forest, Tree } from '../../plan/plan';
import { Image } from './image';
import { BLOCK, RECORD } from './kernel';
import { Rankings } from './rankings';
import type { ByteSplit } from './rankings';

/** A leaf's number is one byte. At this size, walking down a tree costs about as much as trying all its splits. */
const MOST_NUMBERED_LEAVES = 256;

/** A tree's records, as addresses: its sets, twigs and forks follow one another. */
export interface TreeProgram {
  output: number;
  sets: number;
  twigs: number;
  forks: number;
  forksEnd: number;
  values: number;
  /** For a tree that is walked, its first record. It then has no twigs or forks. */
  root: number;
}

export class Program {
  readonly image = new Image();
  readonly rankings: Rankings;
  readonly trees: TreeProgram[];
  /** Lines for the leaves that subtrees reach; the first ends with the whole tree's. A walk keeps its places here. */
  readonly scratch: number;
  private readonly setLines: number;
  private readonly valueBytes: number;

  constructor(forest: Forest) {
    this.valueBytes = forest.precision === 'float32' ? 4 : 8;
    this.rankings = new Rankings(this.image, forest);
    this.scratch = this.image.reserve(BLOCK * MOST_NUMBERED_LEAVES, 64);
    this.setLines = this.image.reserve(
      BLOCK * forest.trees.reduce((most, { sets }) => Math.max(most, sets.size), 0),
      64,
    );
    this.trees = forest.trees.map((tree) => this.addTree(tree));
  }

  private addTree(tree: Tree): TreeProgram {
    const sets = this.image.reserve(0);
    const setSplits = new Map(
      [...tree.sets.keys()].map((node, index) => [
        node,
        this.rankings.setSplit(tree, node, this.setLines + BLOCK * index),
      ]),
    );
    const splitOf = (node: number): ByteSplit =>
      tree.left[node] === -1 ? this.rankings.never : (setSplits.get(node) ?? this.rankings.thresholdSplit(tree, node));
    const isSmall = tree.left.length < 2 * MOST_NUMBERED_LEAVES;
    const twigs = this.image.reserve(0);
    return {
      output: tree.output,
      sets,
      twigs,
      ...(isSmall ? this.addNumbered(tree, splitOf) : this.addWalked(tree, splitOf)),
    };
  }

  private addNumbered(
    { left, right, value }: Tree,
    splitOf: (node: number) => ByteSplit,
  ): Omit<TreeProgram, 'output' | 'sets' | 'twigs'> {
    const isLeaf = (node: number): boolean => left[node] === -1;
    const isLow = (node: number): boolean => isLeaf(node) || (isLeaf(left[node]!) && isLeaf(right[node]!));
    const leaves: number[] = [];
    /** Numbers the one or two leaves of a low node, and returns the first number. */
    const number = (low: number): number =>
      isLeaf(low) ? leaves.push(value[low]!) - 1 : leaves.push(value[left[low]!]!, value[right[low]!]!) - 2;
    const pending: { words: number[]; bound: number }[] = [];
    let lines = 0;

    const addTwig = (node: number, a: number, b: number): number => {
      const top = splitOf(node);
      const splitA = splitOf(a);
      const splitB = splitOf(b);
      const target = this.scratch + BLOCK * lines++;
      const firstA = number(a);
      this.image.record(
        RECORD.twig,
        [top.line, splitA.line, splitB.line, target],
        [top.bound, splitA.bound, splitB.bound, firstA, a === b ? firstA : number(b)],
      );
      return target;
    };
    /** Returns the line that will hold the subtree's leaf numbers. */
    const visit = (node: number): number => {
      const a = isLeaf(node) ? node : left[node]!;
      const b = isLeaf(node) ? node : right[node]!;
      if (isLow(a) && isLow(b)) return addTwig(node, a, b);
      const { line, bound } = splitOf(node);
      const first = visit(a);
      pending.push({ words: [line, first, visit(b), first], bound });
      return first;
    };
    visit(0);
    const forks = this.image.reserve(0);
    for (const { words, bound } of pending) this.image.record(RECORD.fork, words, [bound]);
    return { forks, forksEnd: this.image.reserve(0), values: this.addValues(leaves), root: 0 };
  }

  private addWalked(
    { left, right, value }: Tree,
    splitOf: (node: number) => ByteSplit,
  ): Omit<TreeProgram, 'output' | 'sets' | 'twigs'> {
    const end = this.image.reserve(0);
    const values = this.addValues(value);
    const root = this.image.reserve(0, RECORD.step);
    const place = (node: number): number => root + RECORD.step * node;
    left.forEach((child, node) => {
      const { line, bound } = splitOf(node);
      const onward =
        child === -1 ? [place(node), values + this.valueBytes * node] : [place(child), place(right[node]!)];
      this.image.record(RECORD.step, [line, bound, ...onward]);
    });
    return { forks: end, forksEnd: end, values, root };
  }

  private addValues(values: ArrayLike<number>): number {
    const address = this.image.reserve(this.valueBytes * values.length, 8);
    new (this.valueBytes === 4 ? Float32Array : Float64Array)(this.image.view.buffer, address, values.length).set(
      values,
    );
    return address;
  }
}
