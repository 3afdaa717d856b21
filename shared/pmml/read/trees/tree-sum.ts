import { call, constant } from '../../../plan/compose';
import type { Expr } from '../../../plan/expression';
import type { Precision } from '../../../plan/plan';
import type { Compilation } from '../compilation';
import type { Scope } from '../fields/scope';
import type { Element } from '../xml/element';
import { NO_NODE } from '../xml/tree-nodes';
import type { TreeNodes } from '../xml/tree-nodes';
import { readBranches } from './branches';
import { FeatureTable } from './features';
import { answeredPart, flatten, isUnanswered, unansweredPart } from './flatten';
import { ForestDraft } from './forest-draft';
import type { Base } from './forest-draft';

/** The output of the Forest that we add to count the trees that give a row no prediction. */
export const UNANSWERED = 'trees without a prediction';

export function nodesOf(model: Element): TreeNodes {
  return model.nodes ?? model.invalid('TreeModel lacks the element Node.');
}

/** What a tree adds to each output where scoring ends at a Node. */
export interface Leaves {
  answers(node: number): boolean;
  valueAt(node: number, output: number): number;
}

/**
 * A sum of TreeModels as one Forest. A Forest always has an answer and a PMML tree may have none, so a second Forest
 * counts the trees that have none, where that can happen.
 */
export class TreeSum {
  private readonly features: FeatureTable;
  private readonly values: ForestDraft;
  private readonly failures: ForestDraft;

  constructor(
    work: Compilation,
    private readonly names: string[],
  ) {
    this.features = new FeatureTable(work);
    this.values = new ForestDraft(work, this.features);
    this.failures = new ForestDraft(work, this.features);
  }

  add(model: Element, scope: Scope, leaves: Leaves): void {
    const nodes = nodesOf(model);
    const root = readBranches(model, nodes, scope, this.features);
    const answers = (node: number): boolean => node !== NO_NODE && leaves.answers(node);
    const answered = answeredPart(root, answers);
    // An inner Node's count includes rows that do not end there.
    const countOf = (node: number): number => (nodes.end[node] === node + 1 ? nodes.recordCount[node]! : NaN);
    if (answered !== undefined) this.values.add(flatten(answered, countOf), this.names.length, leaves.valueAt);
    if (answered === root) return;
    this.failures.add(
      flatten(unansweredPart(root, answers), () => NaN),
      1,
      (end) => Number(isUnanswered(end)),
    );
  }

  /** `answered` is false in the rows where any tree gives no prediction. */
  finish(precision: Precision, base?: Base): { sums: Expr[]; answered: Expr } {
    const sums = this.values.finish(this.names, precision, base);
    if (this.failures.isEmpty) return { sums, answered: constant(true) };
    return { sums, answered: call('equal', this.failures.finish([UNANSWERED], 'float64')[0]!, 0) };
  }
}
