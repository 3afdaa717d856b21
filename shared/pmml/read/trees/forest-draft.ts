import type { Expr } from '../../../plan/expression';
import type { Forest, Precision, Tree } from '../../../plan/plan';
import { doubleAbove } from '../../../plan/thresholds';
import type { Compilation } from '../compilation';
import type { FeatureTable, Operand } from './features';
import type { Skeleton } from './flatten';

export interface Base {
  value: number;
  added: Forest['base'];
}

/** Collects the trees of one Forest. */
export class ForestDraft {
  private readonly trees: Tree[] = [];

  constructor(
    private readonly work: Compilation,
    private readonly features: FeatureTable,
  ) {}

  get isEmpty(): boolean {
    return this.trees.length === 0;
  }

  /** One tree for each output, all with the same splits. */
  add({ ends, ...splits }: Skeleton, outputs: number, valueAt: (end: number, output: number) => number): void {
    for (let output = 0; output < outputs; output++) {
      const value = new Float64Array(ends.length);
      for (let node = 0; node < ends.length; node++)
        if (splits.left[node] === -1) value[node] = valueAt(ends[node]!, output);
      this.trees.push({ ...splits, output, value, ...(output > 0 && { repeatsSplits: true }) });
    }
  }

  finish(names: string[], precision: Precision, base: Base = { value: 0, added: 'first' }): Expr[] {
    const { used, compared } = this.renumberFeatures();
    const isSingle =
      compared.some(({ isRounded }) => isRounded) && compared.every(({ isRounded, isSmall }) => isRounded || isSmall);
    // Where every comparison is between floats, the thresholds can be the document's own again.
    if (isSingle)
      this.forEachSplit((tree, node) => (tree.threshold[node] = Math.fround(doubleAbove(tree.threshold[node]!))));
    return this.work.addPredictor({
      kind: 'forest',
      features: used.map((operand) => this.features.featureOf(operand)),
      outputs: names.map((name) => ({ name, base: base.value })),
      trees: this.trees,
      test: isSingle ? 'float32<' : '<=',
      precision,
      base: base.added,
    });
  }

  /** Numbers the operands that these trees use from 0, and lists those that meet a threshold. */
  private renumberFeatures(): { used: Operand[]; compared: Operand[] } {
    const [seen, compared] = [new Set<number>(), new Set<number>()];
    this.forEachSplit(({ feature, sets }, node) => {
      seen.add(feature[node]!);
      if (!sets.has(node)) compared.add(feature[node]!);
    });
    const { operands } = this.features;
    const used = operands.filter(({ index }) => seen.has(index));
    const numbers = new Map(used.map(({ index }, number) => [index, number]));
    this.forEachSplit(({ feature }, node) => (feature[node] = numbers.get(feature[node]!)!));
    return { used, compared: used.filter(({ index }) => compared.has(index)) };
  }

  private forEachSplit(visit: (tree: Tree, node: number) => void): void {
    for (const tree of this.trees) {
      if (tree.repeatsSplits) continue;
      for (let node = 0; node < tree.left.length; node++) if (tree.left[node] !== -1) visit(tree, node);
    }
  }
}
