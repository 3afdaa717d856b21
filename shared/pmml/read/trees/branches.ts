// Turns PMML's "first child whose predicate is true" into binary splits, without ever repeating a subtree.
import { constant, isMissing, when } from '../../../plan/compose';
import type { Expr } from '../../../plan/expression';
import { predicateExpr } from '../expressions/predicates';
import type { Scope } from '../fields/scope';
import type { Element } from '../xml/element';
import { childrenOf, NO_NODE } from '../xml/tree-nodes';
import type { TreeNodes } from '../xml/tree-nodes';
import type { FeatureTable, Operand } from './features';
import { areOpposite, describe, HALFWAY, NodeTests } from './tests';
import type { Test } from './tests';

export interface Split {
  operand: Operand;
  cut: number;
  set?: number[];
  missingLeft: boolean;
  left: Branch;
  right: Branch;
}

/** A split, or the Node at which scoring ends. `NO_NODE` stands for no prediction. */
export type Branch = Split | number;

const STRATEGIES = ['none', 'defaultChild', 'lastPrediction', 'nullPrediction'] as const;

/** The children of one Node, or the root alone. */
interface Siblings {
  parent: number;
  children: number[];
  tests: (Test | boolean)[];
  /** The position of the child that takes a missing value, if one does. */
  usual: number;
}

function split(test: Test, missingIsTrue: boolean, ifTrue: Branch, ifFalse: Branch): Split {
  const { operand, cut, set, isTrueLeft } = test;
  const [left, right] = isTrueLeft ? [ifTrue, ifFalse] : [ifFalse, ifTrue];
  return { operand, cut, set, missingLeft: missingIsTrue === isTrueLeft, left, right };
}

class BranchReader {
  private readonly strategy: (typeof STRATEGIES)[number];
  private readonly keepsLast: boolean;
  private readonly tests: NodeTests;
  /** The operands that cannot be missing on the way that is being followed. */
  private readonly present = new Set<Operand>();

  constructor(
    model: Element,
    private readonly nodes: TreeNodes,
    private readonly scope: Scope,
    private readonly features: FeatureTable,
  ) {
    this.strategy = model.choice('missingValueStrategy', STRATEGIES, 'none');
    const strategies = { returnNullPrediction: false, returnLastPrediction: true };
    this.keepsLast = model.pick('noTrueChildStrategy', strategies, 'returnNullPrediction');
    this.tests = new NodeTests(nodes, scope, features);
  }

  root(): Branch {
    return this.from({ parent: NO_NODE, children: [0], tests: [this.tests.of(0)], usual: -1 }, 0);
  }

  private enter(parent: number): Branch {
    const children = childrenOf(this.nodes, parent);
    if (!children.length) return parent;
    const usual = this.strategy === 'defaultChild' ? children.indexOf(this.nodes.defaultChild[parent]!) : -1;
    const siblings = { parent, children, tests: children.map((child) => this.tests.of(child)), usual };
    return this.canChain(siblings) ? this.from(siblings, 0) : this.byChoice(siblings);
  }

  private mayBeUnknown({ operand }: Test): boolean {
    return operand.mayBeMissing && !this.present.has(operand);
  }

  /** A chain of splits can carry a missing value to the default child only if one operand decides them all. */
  private canChain({ tests, usual }: Siblings): boolean {
    const first = tests.find((test) => typeof test === 'object' && this.mayBeUnknown(test)) as Test | undefined;
    if (usual < 0 || !first) return true;
    if (tests[0] !== first || tests[usual] === false) return false;
    return tests.every((test, index) =>
      typeof test === 'object' ? test.operand === first.operand : !test || index >= usual,
    );
  }

  private knowing(operand: Operand, follow: () => Branch): Branch {
    if (this.present.has(operand)) return follow();
    this.present.add(operand);
    const branch = follow();
    this.present.delete(operand);
    return branch;
  }

  /** What becomes of a row for which no child before `position` is true. */
  private from(siblings: Siblings, position: number): Branch {
    const { parent, children, tests, usual } = siblings;
    const test = tests[position];
    if (test === undefined) return this.keepsLast ? parent : NO_NODE;
    if (typeof test === 'boolean') return test ? this.enter(children[position]!) : this.from(siblings, position + 1);
    const enter = (): Branch => this.enter(children[position]!);
    const next = (): Branch => this.from(siblings, position + 1);
    const { operand } = test;
    const previous = tests[position - 1];
    const isSettled = typeof previous === 'object' && areOpposite(previous, test);

    if (!this.mayBeUnknown(test)) return isSettled ? enter() : split(test, true, enter(), next());
    if (position === usual) return isSettled ? enter() : split(test, true, enter(), this.knowing(operand, next));
    if (this.strategy === 'none' || usual >= 0) return split(test, false, this.knowing(operand, enter), next());
    const absence = { operand: this.features.forAbsence(operand), cut: HALFWAY, isTrueLeft: false };
    const known = this.knowing(operand, () => this.from(siblings, position));
    return split(absence, false, this.strategy === 'lastPrediction' ? parent : NO_NODE, known);
  }

  /** Computes the position of the child that is taken, and splits on that. */
  private byChoice({ parent, children, usual }: Siblings): Branch {
    const { work } = this.scope;
    const choice = children.reduceRight((later: Expr, child, position) => {
      const outcome = predicateExpr(this.scope, this.tests.predicateOf(child), this.tests.placeOf(child));
      const truth = work.derive('predicate', outcome);
      return when(isMissing(truth), usual, when(truth, position, later));
    }, constant(children.length));
    const operand = this.features.forChoice(choice, `first of ${describe(this.tests.predicateOf(children[0]!))}, …`);
    return children.reduceRight(
      (later: Branch, child, position) =>
        split({ operand, cut: position + HALFWAY, isTrueLeft: true }, false, this.enter(child), later),
      this.keepsLast ? parent : NO_NODE,
    );
  }
}

export function readBranches(model: Element, nodes: TreeNodes, scope: Scope, features: FeatureTable): Branch {
  return new BranchReader(model, nodes, scope, features).root();
}
