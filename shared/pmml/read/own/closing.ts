// Modelport's writer restates a result in forms that every engine scores alike. These find the result again, so
// that a file that is opened and saved does not grow. Each form means the same if it is not recognised.
import { constant, isConstant, not } from '../../../plan/compose';
import type { Expr, FunctionName } from '../../../plan/expression';
import type { Probabilities } from '../../../plan/plan';
import type { Compilation } from '../compilation';
import type { Scope } from '../fields/scope';
import type { Row } from '../models/weighted-sums';

const REASON = 'the PMML file gives no prediction for such a row';

/** The arguments of a value that is a call of `fn`, or none. */
function argumentsOf(work: Compilation, value: Expr | undefined, fn: FunctionName): Expr[] {
  const definition = value && work.definitionOf(value);
  return definition?.op === 'call' && definition.fn === fn ? definition.args : [];
}

const same = (work: Compilation, a: Expr | undefined, b: Expr | undefined): boolean =>
  a !== undefined && b !== undefined && work.idOf(a) === work.idOf(b);

/** A last term that is 0, or else missing, stands for the rows that get no prediction. */
export function takeGate(scope: Scope, row: Row): Row {
  const { work } = scope;
  const last = row.terms.at(-1);
  const gate = last && work.definitionOf(last.value);
  if (!work.isOwn || gate?.op !== 'if' || !isConstant(gate.then, 0) || !isConstant(gate.otherwise, null)) return row;
  if (row.terms.length === 1 && row.base === 0) return row;
  const closed = not(gate.condition);
  const tests = work.isAlwaysPresent(closed) ? argumentsOf(work, closed, 'or') : undefined;
  if (!tests) return row;
  for (const test of tests.length ? tests : [closed])
    work.gateTests.push({ test, reject: () => scope.reject(test, REASON) });
  work.assume(last!.value, constant(0));
  return { ...row, terms: row.terms.slice(0, -1) };
}

/** Rejects what the gate does. Its tests for a missing result are left out, as the writer adds them itself. */
export function closeGate(work: Compilation, results: Expr[]): void {
  for (const { test, reject } of work.gateTests) {
    if (test.op !== 'isMissing' || !results.some((result) => same(work, result, test.operand))) reject();
  }
}

/** The scores of a softmax, from which the largest has been taken so that none overflows. */
export function unshifted(work: Compilation, scores: Expr[]): Expr[] {
  const parts = scores.map((score) => argumentsOf(work, score, '-'));
  const largest = argumentsOf(work, parts[0]![1], 'max');
  const isShifted =
    largest.length === scores.length &&
    parts.every(([score, shift], index) => same(work, shift, parts[0]![1]) && same(work, score, largest[index]));
  return isShifted ? largest : scores;
}

/** The index behind scores that are 1 for one class and 0 for the others. They name it, and are no probabilities. */
export function namedWinner(work: Compilation, scores: Expr[]): Expr | undefined {
  const indices = scores.map((score, index) => {
    const choice = work.definitionOf(score);
    if (choice.op !== 'if' || !isConstant(choice.then, 1) || !isConstant(choice.otherwise, 0)) return undefined;
    const [winner, position] = argumentsOf(work, choice.condition, 'equal');
    return position && isConstant(position, index) ? winner : undefined;
  });
  return work.isOwn && indices.every((winner) => same(work, winner, indices[0])) ? indices[0] : undefined;
}

function marginOf(work: Compilation, share: Expr | undefined): Expr | undefined {
  const operand = (value: Expr | undefined, fn: FunctionName, first: number): Expr | undefined => {
    const [a, b] = argumentsOf(work, value, fn);
    return a && isConstant(a, first) ? b : undefined;
  };
  return operand(argumentsOf(work, operand(operand(share, '/', 1), '+', 1), 'exp')[0], '*', -1);
}

/** The link behind probabilities that are computed one by one. Some may have been left out of the file. */
export function linkOf(work: Compilation, shares: (Expr | undefined)[]): Probabilities | undefined {
  if (shares.length === 2) {
    const [one, complement] = argumentsOf(work, shares[0], '-');
    const second = shares[1] ?? complement;
    const margin = marginOf(work, second);
    const agree = !shares[0] || (one && isConstant(one, 1) && same(work, complement, second));
    if (margin && agree) return { link: 'logit', margin };
  }
  const total = argumentsOf(work, shares.find(Boolean), '/')[1];
  const weights = argumentsOf(work, total, 'sum');
  const isShare = (share: Expr | undefined, index: number): boolean => {
    const [weight, divisor] = argumentsOf(work, share, '/');
    return !share || (same(work, weight, weights[index]) && same(work, divisor, total));
  };
  if (weights.length !== shares.length || !shares.every(isShare)) {
    return shares.every((share) => share !== undefined) ? { link: 'share', scores: shares } : undefined;
  }
  const scores = weights.flatMap((weight) => argumentsOf(work, weight, 'exp'));
  return scores.length === weights.length
    ? { link: 'softmax', scores: unshifted(work, scores) }
    : { link: 'share', scores: weights };
}
