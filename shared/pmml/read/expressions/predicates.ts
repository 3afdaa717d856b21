// Predicates have three outcomes. The third, "unknown", is the Plan's missing.
import { all, any, call, coalesce, constant, isIn, lookup, not, when } from '../../../plan/compose';
import type { Expr, Scalar } from '../../../plan/expression';
import { quote } from '../../../problem';
import type { Scope } from '../fields/scope';
import { isAnyOf, numberOf, requireScalar } from '../fields/value';
import type { Place, Value } from '../fields/value';
import { unsupportedAt } from '../xml/faults';
import type { Comparison, Predicate } from '../xml/predicate';

/** The number to which a numeric field is compared. A whole-number field may be compared to a fraction. */
export function boundFor(value: Value, text: string | number, at: Place): number {
  return requireScalar(String(text), value.type === 'float' ? 'float' : 'double', at) as number;
}

function compare(scope: Scope, value: Value, operator: Comparison, text: string | number, at: Place): Expr {
  const { expr, type, levels } = value;
  if (expr.type === 'number') return call(operator, expr, boundFor(value, text, at));
  const level = requireScalar(String(text), type, at);
  if (operator === 'equal' || operator === 'notEqual') return call(operator, expr, level);
  if (type === 'boolean') return call(operator, numberOf(scope.work, value, at), Number(level));
  if (!levels?.includes(level)) {
    unsupportedAt(at.line, `${operator} ${quote(level)} on text whose levels do not give that value a place`);
  }
  const ranks = levels.map((known, rank): [Scalar, Scalar] => [known, rank]);
  return call(operator, lookup(expr, ranks), levels.indexOf(level));
}

/** `decisive` in any part settles the whole. Failing that, an unknown part makes the whole unknown. */
function settle(parts: Expr[], decisive: boolean): Expr {
  const strict = decisive ? any(parts) : all(parts);
  return when(any(parts.map((part) => isIn(part, [decisive]))), decisive, strict);
}

export function predicateExpr(scope: Scope, predicate: Predicate, at: Place): Expr {
  const { work } = scope;
  if ('parts' in predicate) {
    const parts = predicate.parts.map((part) => work.derive('predicate', predicateExpr(scope, part, at)));
    if (predicate.operator === 'surrogate') return parts.reduceRight((later, part) => coalesce(part, later));
    if (predicate.operator === 'xor') return parts.reduce((a, b) => call('notEqual', a, b));
    if (parts.every((part) => work.isAlwaysPresent(part))) return predicate.operator === 'or' ? any(parts) : all(parts);
    return settle(parts, predicate.operator === 'or');
  }
  if (!('field' in predicate)) return constant(predicate.operator === 'true');
  const value = scope.resolve(predicate.field, at);
  if ('value' in predicate) return compare(scope, value, predicate.operator, predicate.value, at);
  const absent = work.isMissing(value.expr);
  if (!('values' in predicate)) return predicate.operator === 'isMissing' ? absent : not(absent);
  const found = isAnyOf(value, predicate.values);
  return when(not(absent), predicate.operator === 'isIn' ? found : not(found));
}

/** The predicate, with unknown counted as false. */
export function holds(scope: Scope, predicate: Predicate, at: Place): Expr {
  const expr = predicateExpr(scope, predicate, at);
  return scope.work.isAlwaysPresent(expr) ? expr : coalesce(scope.work.derive('predicate', expr), false);
}
