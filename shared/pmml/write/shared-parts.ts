import { operandsOf } from '../../plan/expression';
import type { Choice, Expr } from '../../plan/expression';

/** For `if(isMissing(x), fallback, x)`: x. It is written once, although the expression holds it twice. */
export function coalesced({ condition, otherwise }: Choice): Expr | undefined {
  return condition.op === 'isMissing' && condition.operand === otherwise ? otherwise : undefined;
}

const isAtom = (expr: Expr): boolean => operandsOf(expr).length === 0;

/** The parts that occur more than once and are long enough to deserve a field of their own. */
export function sharedParts(roots: Iterable<Expr>): Set<Expr> {
  const seen = new Set<Expr>();
  const shared = new Set<Expr>();
  const pending = [...roots];
  for (const expr of pending) {
    const operands = expr.op === 'if' && coalesced(expr) ? [expr.then, expr.otherwise] : operandsOf(expr);
    if (!seen.has(expr)) for (const operand of operands) pending.push(operand);
    else if (operands.length > 2 || !operands.every(isAtom) || expr.op === 'isIn') shared.add(expr);
    seen.add(expr);
  }
  return shared;
}
