// PMML4S misreads derived text that a segment takes from outside. So whatever a segment computes from such text alone
// becomes a field of the outermost model, and the segment takes the number or the truth value.
import { lazyEach } from '../../lazy';
import { isRef, operandsOf } from '../../plan/expression';
import type { Expr } from '../../plan/expression';

/** The parts of `roots` to set apart. A derived value that `derived` lacks is the result of a segment. */
export function partsOverText(roots: Expr[], derived: ReadonlyMap<string, Expr>): Expr[] {
  const late = new Set<string>();
  const isLate: (expr: Expr) => boolean = lazyEach((expr: Expr) =>
    expr.op === 'derived' ? late.has(expr.name) || !derived.has(expr.name) : operandsOf(expr).some(isLate),
  );
  // In order, since a chain of derived values can be longer than the stack is deep.
  for (const [name, value] of derived) if (isLate(value)) late.add(name);

  const readsText: (expr: Expr) => boolean = lazyEach(
    (expr: Expr) =>
      (expr.type === 'string' && expr.op !== 'input' && expr.op !== 'constant') || operandsOf(expr).some(readsText),
  );
  const inSegments = new Set(roots.filter(isLate));
  const apart: Expr[] = [];
  for (const expr of inSegments) {
    for (const part of operandsOf(expr)) {
      if (isLate(part) || part.type === 'string') inSegments.add(part);
      else if (!isRef(part) && readsText(part)) apart.push(part);
    }
  }
  return apart;
}
