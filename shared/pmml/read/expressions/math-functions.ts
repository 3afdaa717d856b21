import {
  add,
  all,
  call,
  callWith,
  ceiling,
  coalesce,
  constant,
  divide,
  indicator,
  isConstant,
  isMissing,
  isPresent,
  multiply,
  not,
  subtract,
  sum,
  truncate,
  when,
} from '../../../plan/compose';
import type { Expr, FunctionName } from '../../../plan/expression';
import type { FieldType } from '../../../plan/plan';
import { numberOf } from '../fields/value';
import type { Value } from '../fields/value';
import { widest } from './arguments';
import type { BuiltIn } from './arguments';
import { isKnownPresent } from './context';
import type { Context } from './context';

type Formula = (operands: Expr[], type: FieldType, context: Context) => Expr;
/** The type of a result, from the widest type among the arguments. */
type Typing = (widest: FieldType) => FieldType;

const SAME: Typing = (type) => type;
const FRACTION: Typing = (type) => (type === 'float' ? type : 'double');
const DOUBLE: Typing = () => 'double';
const WHOLE: Typing = () => 'integer';

function math(count: BuiltIn['count'], typing: Typing, formula: Formula, canFail?: BuiltIn['canFail']): BuiltIn {
  return {
    count,
    canFail,
    apply(args, at, context) {
      const { work } = context.scope;
      const type = typing(widest(['integer', ...args.map((arg) => (arg.type === 'string' ? 'double' : arg.type))]));
      const expr = formula(
        args.map((arg) => numberOf(work, arg, at)),
        type,
        context,
      );
      return type === 'float' ? { expr: work.float32(expr), type, unrounded: expr } : { expr, type };
    },
  };
}

const plain =
  (fn: FunctionName): Formula =>
  (operands) =>
    callWith(fn, operands);
const unary = (typing: Typing, formula: (x: Expr) => Expr): BuiltIn => math([1, 1], typing, ([x]) => formula(x!));
const always = (): boolean => true;
const byVariable = ([, divisor]: Value[]): boolean => divisor!.expr.op !== 'constant' || isConstant(divisor!.expr, 0);
const byFraction = ([, power]: Value[]): boolean =>
  power!.expr.op !== 'constant' || !Number.isInteger(power!.expr.value);

/** A function of a list, which leaves out what is missing and is missing only if everything is. */
function aggregate(typing: Typing, combine: (filled: (neutral: number) => Expr[], count: Expr) => Expr): BuiltIn {
  return math([1, Infinity], typing, (operands, _, context) => {
    const doubtful = new Set(operands.filter((operand) => !isKnownPresent(context, operand)));
    const filled = (neutral: number): Expr[] => operands.map((x) => (doubtful.has(x) ? coalesce(x, neutral) : x));
    const count = sum([
      operands.filter((x) => !doubtful.has(x)).length,
      ...operands.filter((x) => doubtful.has(x)).map((x) => indicator(isPresent(x))),
    ]);
    const result = combine(filled, count);
    return operands.every((x) => doubtful.has(x)) ? when(not(all([...doubtful].map(isMissing))), result) : result;
  });
}

export const roundHalfUp = (x: Expr): Expr => {
  const below = call('floor', x);
  return add(below, indicator(call('greaterOrEqual', subtract(x, below), 0.5)));
};

/** Infinity has no one spelling in PMML, so documents write it as a division by 0. */
const quotient = (a: Expr, b: Expr): Expr =>
  a.op === 'constant' && b.op === 'constant' && a.value !== null && b.value !== null
    ? constant(Number(a.value) / Number(b.value))
    : divide(a, b);

const normalDensity = (z: Expr): Expr => divide(call('exp', multiply(-0.5, multiply(z, z))), Math.sqrt(2 * Math.PI));
const standardised = ([x, mean, deviation]: Expr[]): Expr => divide(subtract(x!, mean!), deviation!);

const TOTAL = ['exp', 'expm1', 'sin', 'cos', 'tan', 'atan', 'sinh', 'cosh', 'tanh', 'rint'] as const;
const PARTIAL = ['ln', 'ln1p', 'log10', 'sqrt', 'asin', 'acos'] as const;

export const MATH_FUNCTIONS: Record<string, BuiltIn> = {
  ...Object.fromEntries(TOTAL.map((fn) => [fn, math([1, 1], FRACTION, plain(fn))])),
  ...Object.fromEntries(PARTIAL.map((fn) => [fn, math([1, 1], FRACTION, plain(fn), always)])),
  '+': math([2, 2], SAME, ([a, b]) => add(a!, b!)),
  '-': math([2, 2], SAME, plain('-')),
  '*': math([2, 2], SAME, ([a, b]) => multiply(a!, b!)),
  '/': math(
    [2, 2],
    SAME,
    ([a, b], type) => (type === 'integer' ? when(call('notEqual', b!, 0), truncate(divide(a!, b!))) : quotient(a!, b!)),
    byVariable,
  ),
  modulo: math([2, 2], SAME, plain('modulo'), byVariable),
  pow: math([2, 2], SAME, plain('pow'), byFraction),
  abs: math([1, 1], SAME, plain('abs')),
  threshold: math([2, 2], SAME, (operands) => indicator(callWith('greaterThan', operands))),
  hypot: math([2, 2], FRACTION, (operands) => call('sqrt', sum(operands.map((x) => multiply(x, x))))),
  floor: math([1, 1], WHOLE, plain('floor')),
  ceil: unary(WHOLE, ceiling),
  round: unary(WHOLE, roundHalfUp),
  erf: math([1, 1], DOUBLE, plain('erf')),
  stdNormalCDF: math([1, 1], DOUBLE, plain('stdNormalCDF')),
  stdNormalPDF: unary(DOUBLE, normalDensity),
  normalCDF: math([3, 3], DOUBLE, (operands) => call('stdNormalCDF', standardised(operands))),
  normalPDF: math([3, 3], DOUBLE, (operands) => divide(normalDensity(standardised(operands)), operands[2]!)),
  sum: aggregate(SAME, (filled) => sum(filled(0))),
  product: aggregate(SAME, (filled) => filled(1).reduce(multiply)),
  min: aggregate(SAME, (filled) => callWith('min', filled(Number.MAX_VALUE))),
  max: aggregate(SAME, (filled) => callWith('max', filled(-Number.MAX_VALUE))),
  avg: aggregate(FRACTION, (filled, count) => divide(sum(filled(0)), count)),
};
