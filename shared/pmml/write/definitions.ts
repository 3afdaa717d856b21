// Gives every value of a Plan a definition that the expression writer can follow.
import { multiply, sum } from '../../plan/compose';
import { isRef } from '../../plan/expression';
import type { Expr } from '../../plan/expression';
import { stepNames } from '../../plan/plan';
import type { Forest, Linear, Plan } from '../../plan/plan';
import { UniqueNames } from '../../plan/unique-names';
import type { ClosingTools } from './closing';

export interface WeightedSum {
  base: number;
  terms: [value: Expr, weight: number][];
}

/** No sum of a forest's output is larger than this. */
function largestSum({ outputs, trees }: Forest, output: number): number {
  let total = Math.abs(outputs[output]!.base);
  for (const { output: own, value, left } of trees) {
    if (own === output)
      total += value.reduce((most, leaf, node) => (left[node] === -1 ? Math.max(most, Math.abs(leaf)) : most), 0);
  }
  return total;
}

export class PlanValues implements ClosingTools {
  /** Every derived value but the forests' outputs. */
  readonly derived = new Map<string, Expr>();
  readonly forests: Forest[] = [];
  private readonly sums = new Map<string, WeightedSum>();
  private readonly names: UniqueNames;

  constructor(plan: Plan) {
    this.names = new UniqueNames(plan.steps.flatMap(stepNames));
    for (const step of plan.steps) {
      if (step.kind === 'derive') this.derived.set(step.name, step.value);
      else if (step.kind === 'linear') this.addLinear(step);
      else this.forests.push(step);
    }
  }

  derive(wanted: string, value: Expr): Expr {
    if (isRef(value)) return value;
    const name = this.names.claim(wanted);
    this.derived.set(name, value);
    return { op: 'derived', type: value.type, name };
  }

  sizeOf(value: Expr): number {
    for (const forest of this.forests) {
      const output = forest.outputs.findIndex(({ name }) => value.op === 'derived' && name === value.name);
      if (output >= 0) return largestSum(forest, output);
    }
    return Infinity;
  }

  /** The terms of a value that is a linear model's output, so that a RegressionTable can list them. */
  sumOf(value: Expr): WeightedSum | undefined {
    return value.op === 'derived' ? this.sums.get(value.name) : undefined;
  }

  private addLinear(linear: Linear): void {
    const features = linear.features.map(({ label, value }) => this.derive(`feature(${label})`, value));
    for (const { name, base, weights } of linear.outputs) {
      const terms = weights.flatMap((weight, index): WeightedSum['terms'] =>
        weight === 0 ? [] : [[features[index]!, weight]],
      );
      const products = terms.map(([value, weight]) => multiply(weight, value));
      this.sums.set(name, { base, terms });
      this.derived.set(name, sum(linear.base === 'first' ? [base, ...products] : [...products, base]));
    }
  }
}
