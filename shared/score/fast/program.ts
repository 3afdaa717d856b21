// Turns a forest's trees into the records that the kernel reads.
import type { Forest, Tree } from '../../plan/plan';
import { Image } from './image';
import { BLOCK, RECORD } from './kernel';
import { MOST_NUMBERED_LEAVES, NumberedTree } from './numbered-tree';
import { Rankings } from './rankings';
import type { ByteSplits } from './rankings';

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

type Body = Omit<TreeProgram, 'output' | 'sets'>;

export class Program {
  readonly image = new Image();
  readonly rankings: Rankings;
  readonly trees: TreeProgram[];
  /** Lines for the leaves that subtrees reach; the first ends with the whole tree's. A walk keeps its places here. */
  readonly scratch: number;
  private readonly setLines: number;
  private readonly numbered: NumberedTree;
  private readonly Values: Float32ArrayConstructor | Float64ArrayConstructor;

  constructor(forest: Forest) {
    this.Values = forest.precision === 'float32' ? Float32Array : Float64Array;
    this.rankings = new Rankings(this.image, forest);
    this.scratch = this.image.reserve(BLOCK * MOST_NUMBERED_LEAVES, 64);
    this.setLines = this.image.reserve(
      BLOCK * forest.trees.reduce((most, { sets }) => Math.max(most, sets.size), 0),
      64,
    );
    this.numbered = new NumberedTree(this.scratch);
    this.trees = forest.trees.map((tree) => this.addTree(tree));
  }

  private addTree(tree: Tree): TreeProgram {
    const sets = this.image.reserve(0);
    const splits = this.rankings.splitsOf(tree, this.setLines);
    const isSmall = tree.left.length < 2 * MOST_NUMBERED_LEAVES;
    const { twigs, forks, forksEnd, values, root } = isSmall
      ? this.addNumbered(tree, splits)
      : this.addWalked(tree, splits);
    return { output: tree.output, sets, twigs, forks, forksEnd, values, root };
  }

  private addNumbered(tree: Tree, splits: ByteSplits): Body {
    const records = this.numbered.records(tree, splits);
    const twigs = this.image.append(records.twigs);
    const forks = this.image.append(records.forks);
    const forksEnd = this.image.reserve(0);
    return { twigs, forks, forksEnd, values: this.image.append(new this.Values(records.values)), root: 0 };
  }

  private addWalked({ left, right, value }: Tree, { lines, bounds }: ByteSplits): Body {
    const end = this.image.reserve(0);
    const values = this.image.append(new this.Values(value));
    const root = this.image.reserve(0, RECORD.step);
    const steps = new Int32Array((RECORD.step / 4) * left.length);
    for (let node = 0, at = 0; node < left.length; node++) {
      const isLeaf = left[node] === -1;
      steps[at++] = lines[node]!;
      steps[at++] = bounds[node]!;
      steps[at++] = root + RECORD.step * (isLeaf ? node : left[node]!);
      steps[at++] = isLeaf ? values + this.Values.BYTES_PER_ELEMENT * node : root + RECORD.step * right[node]!;
    }
    this.image.append(steps);
    return { twigs: end, forks: end, forksEnd: end, values, root };
  }
}
