import { all, any, callWith, constant, indicator, isIn, isMissing, not } from '../../../plan/compose';
import type { Expr, FunctionName } from '../../../plan/expression';
import { cast, isAnyOf } from '../fields/value';
import type { Value } from '../fields/value';
import { COMPARISONS } from '../xml/predicate';
import { unify } from './arguments';
import type { BuiltIn } from './arguments';
import { MATH_FUNCTIONS } from './math-functions';
import { TEXT_FUNCTIONS } from './text-functions';

const truth = (expr: Expr): Value => ({ expr, type: 'boolean' });

function comparison(fn: FunctionName): BuiltIn {
  return {
    count: [2, 2],
    apply(args, at, { scope }) {
      const operands = unify(scope.work, args, at).map(({ expr }) => expr);
      if (fn === 'equal' || fn === 'notEqual') return truth(callWith(fn, operands));
      if (operands[0]!.type === 'string') at.unsupported(`the function "${fn}" on text`);
      return truth(
        callWith(
          fn,
          operands.map((expr) => (expr.type === 'boolean' ? indicator(expr) : expr)),
        ),
      );
    },
  };
}

function logic(count: BuiltIn['count'], combine: (operands: Expr[]) => Expr): BuiltIn {
  return {
    count,
    apply: (args, at, { scope }) => truth(combine(args.map((arg) => cast(scope.work, arg, 'boolean', at).expr))),
  };
}

function membership(wanted: boolean): BuiltIn {
  return {
    count: [2, Infinity],
    apply([value, ...members], at, { scope }) {
      const fixed = members.flatMap(({ expr, literal }) =>
        expr.op === 'constant' && expr.value !== null ? (literal ?? String(expr.value)) : [],
      );
      const varying = members
        .filter(({ expr }) => expr.op !== 'constant')
        .map((member) => {
          const equal = callWith(
            'equal',
            unify(scope.work, [value!, member], at).map(({ expr }) => expr),
          );
          return isIn(equal, [true]);
        });
      const found = any([isAnyOf(value!, fixed), ...varying]);
      return truth(wanted ? found : not(found));
    },
  };
}

function test(decide: (value: Value) => Expr): BuiltIn {
  return { count: [1, 1], apply: ([value]) => truth(decide(value!)) };
}

export const BUILT_IN = new Map<string, BuiltIn>([
  ...COMPARISONS.map((fn): [string, BuiltIn] => [fn, comparison(fn)]),
  ...Object.entries({
    and: logic([1, Infinity], all),
    or: logic([1, Infinity], any),
    not: logic([1, 1], ([operand]) => not(operand!)),
    isIn: membership(true),
    isNotIn: membership(false),
    isMissing: test(({ expr }) => isMissing(expr)),
    isNotMissing: test(({ expr }) => not(isMissing(expr))),
    isValid: test(({ expr, invalid }) => not(any([isMissing(expr), invalid ?? false]))),
    isNotValid: test(({ invalid }) => invalid ?? constant(false)),
    ...MATH_FUNCTIONS,
    ...TEXT_FUNCTIONS,
  }),
]);
