export type Scalar = number | string | boolean;
export type ValueType = 'number' | 'string' | 'boolean';

interface Signature {
  /** `same`: any type, but one for all the arguments. */
  takes: ValueType | 'same';
  gives: ValueType;
}

const arithmetic = { takes: 'number', gives: 'number' } as const;
const ordering = { takes: 'number', gives: 'boolean' } as const;
const equality = { takes: 'same', gives: 'boolean' } as const;
const logic = { takes: 'boolean', gives: 'boolean' } as const;
const editing = { takes: 'string', gives: 'string' } as const;

/**
 * Every function is strict: one missing argument makes the result missing. So does a result that is not a number.
 * Numbers are doubles. The names and meanings are PMML's, but for the last two.
 */
export const FUNCTIONS = {
  '+': arithmetic,
  '-': arithmetic,
  '*': arithmetic,
  '/': arithmetic,
  /** Any number of arguments, added from the left. */
  sum: arithmetic,
  min: arithmetic,
  max: arithmetic,
  /** Takes the sign of the divisor. */
  modulo: arithmetic,
  pow: arithmetic,
  exp: arithmetic,
  expm1: arithmetic,
  ln: arithmetic,
  ln1p: arithmetic,
  log10: arithmetic,
  sqrt: arithmetic,
  abs: arithmetic,
  floor: arithmetic,
  /** The nearest whole number, a half going to the even one. */
  rint: arithmetic,
  sin: arithmetic,
  cos: arithmetic,
  tan: arithmetic,
  asin: arithmetic,
  acos: arithmetic,
  atan: arithmetic,
  sinh: arithmetic,
  cosh: arithmetic,
  tanh: arithmetic,
  erf: arithmetic,
  stdNormalCDF: arithmetic,
  equal: equality,
  notEqual: equality,
  lessThan: ordering,
  lessOrEqual: ordering,
  greaterThan: ordering,
  greaterOrEqual: ordering,
  and: logic,
  or: logic,
  not: logic,
  lowercase: editing,
  uppercase: editing,
  /** Any number of arguments. */
  concat: editing,
  /** (text, pattern, replacement): every match of a constant Java pattern; the replacement is constant too. */
  replace: editing,
  /** (text, pattern): whether a constant Java pattern matches anywhere. */
  matches: { takes: 'string', gives: 'boolean' },
  /** In UTF-16 units. */
  stringLength: { takes: 'string', gives: 'number' },
  /** The nearest float32. */
  float32: arithmetic,
  /** The digits of a whole number within 32 bits. */
  integerText: { takes: 'number', gives: 'string' },
} as const satisfies Record<string, Signature>;

export type FunctionName = keyof typeof FUNCTIONS;

/** An input field after its treatments, or the result of an earlier step. The two have separate names. */
export interface Ref {
  op: 'input' | 'derived';
  type: ValueType;
  name: string;
}

/** A missing value (`null`) is the only constant that is not a Scalar. NaN is never one. */
export interface Constant {
  op: 'constant';
  type: ValueType;
  value: Scalar | null;
}

export interface Call {
  op: 'call';
  type: ValueType;
  fn: FunctionName;
  args: Expr[];
}

/** Missing when the condition is. */
export interface Choice {
  op: 'if';
  type: ValueType;
  condition: Expr;
  then: Expr;
  otherwise: Expr;
}

export interface MissingTest {
  op: 'isMissing';
  type: 'boolean';
  operand: Expr;
}

/** False, not missing, for a missing operand. */
export interface SetTest {
  op: 'isIn';
  type: 'boolean';
  operand: Expr;
  values: Scalar[];
}

/** PMML's MapValues. `null` stands for a missing result. */
export interface Lookup {
  op: 'lookup';
  type: ValueType;
  operand: Expr;
  entries: [key: Scalar, value: Scalar][];
  otherwise: Scalar | null;
  ifMissing: Scalar | null;
}

/** PMML's NormContinuous: straight lines through two or more points of rising x, and flat beyond the ends. */
export interface Interpolation {
  op: 'interpolate';
  type: 'number';
  operand: Expr;
  points: [x: number, y: number][];
}

export type Expr = Ref | Constant | Call | Choice | MissingTest | SetTest | Lookup | Interpolation;

export function isRef(expr: Expr): expr is Ref {
  return expr.op === 'input' || expr.op === 'derived';
}

export function operandsOf(expr: Expr): Expr[] {
  if (expr.op === 'call') return expr.args;
  if (expr.op === 'if') return [expr.condition, expr.then, expr.otherwise];
  return 'operand' in expr ? [expr.operand] : [];
}

/** A copy of `expr` with each of its direct operands replaced. */
export function mapOperands(expr: Expr, change: (operand: Expr) => Expr): Expr {
  if (expr.op === 'call') return { ...expr, args: expr.args.map((arg) => change(arg)) };
  if (expr.op === 'if') {
    return { ...expr, condition: change(expr.condition), then: change(expr.then), otherwise: change(expr.otherwise) };
  }
  return 'operand' in expr ? { ...expr, operand: change(expr.operand) } : expr;
}

/** Every field that the expressions read directly. */
export function refsIn(exprs: Iterable<Expr>): Ref[] {
  const refs: Ref[] = [];
  const seen = new Set(exprs);
  for (const expr of seen) {
    if (isRef(expr)) refs.push(expr);
    else for (const operand of operandsOf(expr)) seen.add(operand);
  }
  return refs;
}
