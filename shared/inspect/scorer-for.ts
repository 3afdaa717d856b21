import type { Expr } from '../plan/expression';
import type { Plan, Step } from '../plan/plan';
import { dependencies } from '../plan/prune';
import { Scorer } from '../score/scorer';

/** A scorer that can evaluate `exprs`, and runs only the steps that they need. */
export function scorerFor(plan: Plan, exprs: Expr[], steps: readonly Step[] = plan.steps): Scorer {
  return new Scorer({ ...plan, steps: dependencies(steps, exprs).steps });
}
