// Hivemall's `majority_vote`, which gives a tie to the class that comes last in a Java HashMap.
import { add, argmax, call, indicator, multiply, sum, when } from '../../plan/compose';
import type { Operand } from '../../plan/compose';
import type { Expr } from '../../plan/expression';
import type { PlanBuilder } from '../builder/plan-builder';

const FIRST_CAPACITY = 16;
const LOAD_FACTOR = 0.75;

/** A class's bucket. The map doubles whenever the classes that got a vote fill three quarters of it. */
function bucketOf(index: number, distinct: Expr, mostDistinct: number, capacity = FIRST_CAPACITY): Operand {
  const fits = capacity * LOAD_FACTOR;
  if (index < capacity || mostDistinct <= fits) return index % capacity;
  return when(
    call('lessOrEqual', distinct, fits),
    index % capacity,
    bucketOf(index, distinct, mostDistinct, capacity * 2),
  );
}

/** `votes` are class indices. Within one bucket Hivemall goes by the order of rows, and this by the larger index. */
export function majorityVote(plan: PlanBuilder, votes: Expr[], classes: number): Expr {
  if (votes.length === 1) return votes[0]!;
  const counts = Array.from({ length: classes }, (_, index) =>
    plan.derive(`votes(${index})`, sum(votes.map((vote) => indicator(call('equal', vote, index))))),
  );
  if (classes <= FIRST_CAPACITY) return argmax(counts, 'last');
  const distinct = plan.derive(
    'classesWithVotes',
    sum(counts.map((count) => indicator(call('greaterThan', count, 0)))),
  );
  const ranks = counts.map((count, index) =>
    plan.derive(`rank(${index})`, add(multiply(count, classes), bucketOf(index, distinct, votes.length))),
  );
  return argmax(ranks, 'last');
}
