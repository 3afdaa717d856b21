// Constructors of expressions. They check types, and fold what is already known so that the PMML stays short.
import { FUNCTIONS } from './expression';
import type { Constant, Expr, FunctionName, Lookup, Scalar, ValueType } from './expression';

/** An expression, or a value that stands for a constant. */
export type Operand = Expr | Scalar;

export function constant(value: Scalar): Constant {
  return { op: 'constant', type: typeof value as ValueType, value: Number.isNaN(value) ? null : value };
}

export function missing(type: ValueType = 'number'): Constant {
  return { op: 'constant', type, value: null };
}

export function toExpr(operand: Operand): Expr {
  return typeof operand === 'object' ? operand : constant(operand);
}

export function isConstant(operand: Operand, value: Scalar | null): boolean {
  const expr = toExpr(operand);
  return expr.op === 'constant' && expr.value === value;
}

function expectType(expr: Expr, type: ValueType, where: string): Expr {
  if (expr.type !== type) throw new TypeError(`${where} takes a ${type}, not a ${expr.type}`);
  return expr;
}

export function callWith(fn: FunctionName, operands: readonly Operand[]): Expr {
  const { takes, gives } = FUNCTIONS[fn];
  const args = operands.map(toExpr);
  for (const arg of args) expectType(arg, takes === 'same' ? args[0]!.type : takes, fn);
  return args.some((arg) => isConstant(arg, null)) ? missing(gives) : { op: 'call', type: gives, fn, args };
}

export function call(fn: FunctionName, ...operands: Operand[]): Expr {
  return callWith(fn, operands);
}

export function add(a: Operand, b: Operand): Expr {
  if (isConstant(a, 0)) return toExpr(b);
  return isConstant(b, 0) ? toExpr(a) : call('+', a, b);
}

export function subtract(a: Operand, b: Operand): Expr {
  return isConstant(b, 0) ? toExpr(a) : call('-', a, b);
}

export function multiply(a: Operand, b: Operand): Expr {
  if (isConstant(a, 1)) return toExpr(b);
  return isConstant(b, 1) ? toExpr(a) : call('*', a, b);
}

export function divide(a: Operand, b: Operand): Expr {
  return isConstant(b, 1) ? toExpr(a) : call('/', a, b);
}

export function negate(a: Operand): Expr {
  return multiply(-1, a);
}

/** Folds `fn` over the operands, leaving out those that equal its neutral element. */
function combine(fn: FunctionName, operands: readonly Operand[], neutral: Scalar): Expr {
  const kept = operands.filter((operand) => !isConstant(operand, neutral));
  return kept.length > 1 ? callWith(fn, kept) : toExpr(kept[0] ?? neutral);
}

export const sum = (operands: readonly Operand[]): Expr => combine('sum', operands, 0);
export const max = (operands: readonly Operand[]): Expr => combine('max', operands, -Infinity);
export const min = (operands: readonly Operand[]): Expr => combine('min', operands, Infinity);
/** Strict like every function: wrap an operand that may be missing in `isTrue` to count it as false. */
export const all = (operands: readonly Operand[]): Expr => combine('and', operands, true);
export const any = (operands: readonly Operand[]): Expr => combine('or', operands, false);

export function not(operand: Operand): Expr {
  const expr = toExpr(operand);
  if (expr.op === 'constant' && typeof expr.value === 'boolean') return constant(!expr.value);
  return expr.op === 'call' && expr.fn === 'not' ? expr.args[0]! : call('not', expr);
}

/** Without `otherwise`, the result is missing where the condition is false. */
export function when(test: Operand, ifTrue: Operand, ifFalse?: Operand): Expr {
  const condition = expectType(toExpr(test), 'boolean', 'if');
  const then = toExpr(ifTrue);
  const otherwise = ifFalse === undefined ? missing(then.type) : expectType(toExpr(ifFalse), then.type, 'else');
  if (condition.op !== 'constant') return { op: 'if', type: then.type, condition, then, otherwise };
  if (condition.value === null) return missing(then.type);
  return condition.value ? then : otherwise;
}

export function isMissing(operand: Operand): Expr {
  const expr = toExpr(operand);
  if (expr.op === 'constant') return constant(expr.value === null);
  return expr.op === 'isMissing' || expr.op === 'isIn'
    ? constant(false)
    : { op: 'isMissing', type: 'boolean', operand: expr };
}

export function isPresent(operand: Operand): Expr {
  return not(isMissing(operand));
}

/** The first operand that is not missing. */
export function coalesce(first: Operand, fallback: Operand): Expr {
  return when(isMissing(first), fallback, first);
}

/** The condition, with missing counted as false. */
export function isTrue(condition: Operand): Expr {
  return coalesce(condition, false);
}

export function isIn(operand: Expr, values: readonly Scalar[]): Expr {
  for (const value of values) expectType(constant(value), operand.type, 'isIn');
  if (operand.op === 'constant') return constant(operand.value !== null && values.includes(operand.value));
  return values.length ? { op: 'isIn', type: 'boolean', operand, values: [...values] } : constant(false);
}

/** 1 or 0, and missing when the condition is. */
export function indicator(condition: Operand): Expr {
  return when(condition, 1, 0);
}

/** Maps keys to values. What is not listed, and a missing operand, give missing unless told otherwise. */
export function lookup(
  operand: Expr,
  entries: Lookup['entries'],
  { otherwise = null, ifMissing = null }: Partial<Pick<Lookup, 'otherwise' | 'ifMissing'>> = {},
): Expr {
  const type = typeof (entries[0]?.[1] ?? otherwise ?? ifMissing ?? 0) as ValueType;
  if (entries[0]) expectType(constant(entries[0][0]), operand.type, 'lookup');
  else return when(isMissing(operand), ifMissing ?? missing(type), otherwise ?? missing(type));
  return { op: 'lookup', type, operand, entries, otherwise, ifMissing };
}

export function interpolate(operand: Expr, points: [x: number, y: number][]): Expr {
  expectType(operand, 'number', 'interpolate');
  if (points.length < 2) return when(isPresent(operand), points[0]?.[1] ?? missing());
  return { op: 'interpolate', type: 'number', operand, points };
}

export function sigmoid(margin: Operand): Expr {
  return divide(1, add(1, call('exp', negate(margin))));
}

/** Never -0. */
export function ceiling(operand: Expr): Expr {
  return subtract(0, call('floor', subtract(0, operand)));
}

/** Rounds toward zero. */
export function truncate(operand: Expr): Expr {
  return when(call('lessThan', operand, 0), negate(call('floor', negate(operand))), call('floor', operand));
}

/** The position of the largest score. Pass named values (`PlanBuilder.derive`): each is read more than once. */
export function argmax(scores: readonly Expr[], ties: 'first' | 'last' = 'first'): Expr {
  const largest = max(scores);
  const positions = scores.map((score, index) =>
    when(call('equal', score, largest), index, ties === 'first' ? scores.length : -1),
  );
  return ties === 'first' ? min(positions) : max(positions);
}
