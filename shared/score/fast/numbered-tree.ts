// Cuts a small tree into the kernel's twigs and forks, numbering its leaves from left to right.
import type { Tree } from '../../plan/plan';
import { BLOCK, RECORD } from './kernel';
import type { ByteSplits } from './rankings';

/** A leaf's number is one byte. At this size, walking down a tree costs about as much as trying all its splits. */
export const MOST_NUMBERED_LEAVES = 256;

const TWIG_WORDS = RECORD.twig / 4;
const FORK_WORDS = RECORD.fork / 4;

/** It runs once per node before any row is scored, mostly not yet optimised, and so allocates nothing per node. */
export class NumberedTree {
  private readonly twigWords = new Int32Array(TWIG_WORDS * MOST_NUMBERED_LEAVES);
  private readonly forkWords = new Int32Array(FORK_WORDS * MOST_NUMBERED_LEAVES);
  private readonly leafValues = new Float64Array(MOST_NUMBERED_LEAVES);
  private twigs = 0;
  private forks = 0;
  private leaves = 0;

  /** Twig number `n` writes to the `n`th line from `scratch`. */
  constructor(private readonly scratch: number) {}

  /** The result is valid until the next call. */
  records(tree: Tree, splits: ByteSplits): { twigs: Int32Array; forks: Int32Array; values: Float64Array } {
    this.twigs = this.forks = this.leaves = 0;
    this.visit(tree, splits, 0);
    return {
      twigs: this.twigWords.subarray(0, TWIG_WORDS * this.twigs),
      forks: this.forkWords.subarray(0, FORK_WORDS * this.forks),
      values: this.leafValues.subarray(0, this.leaves),
    };
  }

  /** Returns the line that will hold the subtree's leaf numbers. */
  private visit(tree: Tree, splits: ByteSplits, node: number): number {
    const isLeaf = tree.left[node] === -1;
    const left = isLeaf ? node : tree.left[node]!;
    const right = isLeaf ? node : tree.right[node]!;
    if (isLow(tree, left) && isLow(tree, right)) return this.addTwig(tree, splits, node, left, right);
    const leftLine = this.visit(tree, splits, left);
    const rightLine = this.visit(tree, splits, right);
    const words = this.forkWords;
    const at = FORK_WORDS * this.forks++;
    words[at] = splits.lines[node]!;
    words[at + 1] = words[at + 3] = leftLine;
    words[at + 2] = rightLine;
    words[at + 4] = splits.bounds[node]!;
    return leftLine;
  }

  private addTwig(tree: Tree, { lines, bounds }: ByteSplits, node: number, left: number, right: number): number {
    const words = this.twigWords;
    const at = TWIG_WORDS * this.twigs;
    const target = this.scratch + BLOCK * this.twigs++;
    const firstLeft = this.number(tree, left);
    words[at] = lines[node]!;
    words[at + 1] = lines[left]!;
    words[at + 2] = lines[right]!;
    words[at + 3] = target;
    words[at + 4] = bounds[node]! | (bounds[left]! << 8) | (bounds[right]! << 16) | (firstLeft << 24);
    words[at + 5] = left === right ? firstLeft : this.number(tree, right);
    return target;
  }

  /** Numbers the one or two leaves of a low node, and returns the first number. */
  private number({ left, right, value }: Tree, low: number): number {
    const first = this.leaves;
    if (left[low] === -1) this.leafValues[this.leaves++] = value[low]!;
    else {
      this.leafValues[this.leaves++] = value[left[low]!]!;
      this.leafValues[this.leaves++] = value[right[low]!]!;
    }
    return first;
  }
}

/** Whether a node is a leaf, or a split over two. */
function isLow({ left, right }: Tree, node: number): boolean {
  return left[node] === -1 || (left[left[node]!] === -1 && left[right[node]!] === -1);
}
