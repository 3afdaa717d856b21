// PMML tests for missing arguments by hand. The Plan's functions are strict, so most such tests can go.
import { all, call, isConstant, isPresent, when } from '../../../plan/compose';
import { operandsOf } from '../../../plan/expression';
import type { Expr, FunctionName } from '../../../plan/expression';
import type { Compilation } from '../compilation';

/** The least argument for which a function has a value. Below it, the Plan's result is missing anyway. */
const LEAST_ARGUMENT: Partial<Record<FunctionName, number>> = { ln: 0, log10: 0, sqrt: 0, ln1p: -1 };

const partsOf = (condition: Expr): Expr[] =>
  condition.op === 'call' && condition.fn === 'and' ? condition.args : [condition];

/** The value that a condition finds to be there, if that is all it does. */
function guarded(condition: Expr): Expr | undefined {
  const negated = condition.op === 'call' && condition.fn === 'not' ? condition.args[0] : undefined;
  return negated?.op === 'isMissing' ? negated.operand : undefined;
}

export function withoutNeedlessTests(work: Compilation, condition: Expr): Expr {
  const isNeeded = (part: Expr): boolean => !guarded(part) || !work.isAlwaysPresent(guarded(part)!);
  return partsOf(condition).every(isNeeded) ? condition : all(partsOf(condition).filter(isNeeded));
}

/** Whether `expr` is missing whenever the value with this id is. */
function needs(work: Compilation, expr: Expr, id: number, seen: Map<Expr, boolean>): boolean {
  if (work.idOf(expr) === id || isConstant(expr, null)) return true;
  let known = seen.get(expr);
  if (known !== undefined) return known;
  const within = (part: Expr): boolean => needs(work, part, id, seen);
  if (expr.op === 'if') known = within(expr.condition) || (within(expr.then) && within(expr.otherwise));
  else if (expr.op === 'lookup') known = expr.ifMissing === null && within(expr.operand);
  else known = (expr.op === 'call' || expr.op === 'interpolate') && operandsOf(expr).some(within);
  seen.set(expr, known);
  return known;
}

/** `then`, but missing wherever one of `guards` is. */
export function requiring(work: Compilation, guards: Expr[], then: Expr): Expr {
  const left = guards.filter(
    (guard) => !work.isAlwaysPresent(guard) && !needs(work, then, work.idOf(guard), new Map()),
  );
  return when(all([...new Set(left)].map(isPresent)), then);
}

/** Whether a condition is false exactly where the function in `then` has no value. */
function isDomainOf(work: Compilation, condition: Expr, then: Expr): boolean {
  if (then.op !== 'call') return false;
  const [x, second] = then.args as [Expr, Expr?];
  const isRoot = then.fn === 'pow' && second?.op === 'constant' && !Number.isInteger(second.value);
  const least = isRoot ? 0 : LEAST_ARGUMENT[then.fn];
  let domain = least === undefined ? undefined : call('greaterOrEqual', x, least);
  if (then.fn === 'asin' || then.fn === 'acos') domain = call('lessOrEqual', call('abs', x), 1);
  if (then.fn === 'modulo') domain = call('notEqual', second!, 0);
  return domain !== undefined && work.idOf(domain) === work.idOf(condition);
}

/** `if` without an else. */
export function onlyIf(work: Compilation, condition: Expr, then: Expr): Expr {
  const guards = partsOf(condition).map(guarded);
  if (guards.every((guard) => guard !== undefined)) return requiring(work, guards, then);
  return isDomainOf(work, condition, then) ? then : when(condition, then);
}
