import { refsIn } from './expression';
import type { Expr } from './expression';
import { resultExprs, stepExprs, stepNames } from './plan';
import type { Plan, Step } from './plan';

/** The steps, in order, and the names of the inputs that `exprs` depend on. */
export function dependencies(steps: readonly Step[], exprs: Expr[]): { steps: Step[]; inputs: Set<string> } {
  const needed = { input: new Set<string>(), derived: new Set<string>() };
  const need = (some: Expr[]): void => refsIn(some).forEach(({ op, name }) => needed[op].add(name));
  need(exprs);
  const kept: Step[] = [];
  for (let index = steps.length - 1; index >= 0; index--) {
    const step = steps[index]!;
    if (!stepNames(step).some((name) => needed.derived.has(name))) continue;
    kept.push(step);
    need(stepExprs(step));
  }
  return { steps: kept.reverse(), inputs: needed.input };
}

/** Drops the steps and inputs that neither the result nor a rejection needs, but for the inputs in `keep`. */
export function prune(plan: Plan, keep: ReadonlySet<string> = new Set()): Plan {
  const roots = [...resultExprs(plan.result), ...plan.rejections.map((rejection) => rejection.when)];
  const { steps, inputs } = dependencies(plan.steps, roots);
  return { ...plan, steps, inputs: plan.inputs.filter(({ name }) => inputs.has(name) || keep.has(name)) };
}
