import type { Expr } from '../plan/expression';
import type { Plan, Step } from '../plan/plan';
import { dependencies } from '../plan/prune';
import type { Evaluate } from '../score/evaluate';
import { Scorer } from '../score/scorer';
import type { TreatedColumn } from '../score/scores';

export type EvaluateOver = (columns: readonly TreatedColumn[], length: number) => Evaluate;

/** The means to evaluate `exprs` over a batch, running only the steps that they need. */
export function evaluateOver(plan: Plan, exprs: Expr[], steps: readonly Step[] = plan.steps): EvaluateOver {
  const scorer = new Scorer({ ...plan, steps: dependencies(steps, exprs).steps });
  return (columns, length) => scorer.run(columns, length);
}
