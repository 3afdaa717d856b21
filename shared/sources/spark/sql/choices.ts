// Operations whose result is one of their arguments.
import { missing, not, when } from '../../../plan/compose';
import type { Expr, ValueType } from '../../../plan/expression';
import { either, NEVER } from '../frame/column';
import { asNumber, coerce, commonType, unify } from './casts';
import type { Context, Operation } from './context';
import { otherLiteral } from './literals';
import { compare, condition } from './logic';
import type { Node } from './syntax';
import { DOUBLE, isFloating, planType, typed } from './types';
import type { Value } from './types';

/** Between two values of one type. The test is never missing. */
function pick(test: Expr, a: Value, b: Value): Value {
  const sameNaN = a.missingIsNaN === b.missingIsNaN;
  return typed(
    a.type,
    when(test, a.value, b.value),
    sameNaN ? a.missingIsNaN : when(test, a.missingIsNaN, b.missingIsNaN),
  );
}

interface Branch {
  test: Expr;
  result: Value;
  /** Where the branch is taken. */
  context: Context;
}

/** Evaluates branches in turn, each only for the rows that took none before it. */
function firstOf<T>(
  items: T[],
  context: Context,
  branchOf: (item: T, rest: Context) => Omit<Branch, 'context'>,
  otherwise: (rest: Context) => Value,
): Value {
  let rest = context;
  const branches = items.map((item): Branch => {
    const { test, result } = branchOf(item, rest);
    const taken = rest.given(() => test);
    rest = rest.given(() => not(test));
    return { test, result, context: taken };
  });
  const last = otherwise(rest);
  const type = commonType([...branches.map(({ result }) => result), last], context);
  return branches.reduceRight(
    (later, branch) => pick(branch.test, coerce(branch.result, type, branch.context), later),
    coerce(last, type, rest),
  );
}

type Test = (node: Node, context: Context) => Expr;

/** Takes tests and results in turn, and then the result for all other rows, if there is one. */
function cases(args: Node[], test: Test, context: Context, wanted?: ValueType): Value {
  const pairs = args.flatMap((node, at) => (at % 2 ? [[args[at - 1]!, node] as const] : []));
  const fallback = args.slice(pairs.length * 2);
  const wants = context.guess([...pairs.map(([, result]) => result), ...fallback]) ?? wanted;
  return firstOf(
    pairs,
    context,
    ([subject, result], rest) => {
      const holds = rest.share(rest.holds(test(subject, rest)));
      return { test: holds, result: rest.given(() => holds).operand(result, wants) };
    },
    (rest) => (fallback[0] ? rest.operand(fallback[0], wants) : otherLiteral(null)),
  );
}

const searchedCase: Operation['translate'] = (args, context, wants) => cases(args, condition, context, wants);

const simpleCase: Operation['translate'] = ([first, ...args], context, wanted) => {
  const wants = context.guess([first!, args[0]!]);
  const subject = context.operand(first!, wants);
  return cases(args, (node, rest) => compare('equal', [subject, rest.operand(node, wants)], rest), context, wanted);
};

const firstNotNull: Operation['translate'] = (args, context, wanted) => {
  const wants = context.guess(args) ?? wanted;
  const branchOf = (node: Node, rest: Context): Omit<Branch, 'context'> => {
    const result = rest.operand(node, wants);
    return { test: rest.noneNull([result]), result };
  };
  return firstOf(args.slice(0, -1), context, branchOf, (rest) => rest.operand(args.at(-1)!, wants));
};

const nullIf: Operation['translate'] = (args, context, wanted) => {
  const [a, b] = context.operands(args, context.guess(args) ?? wanted) as [Value, Value];
  const same = context.share(context.holds(compare('equal', [a, b], context)));
  return pick(same, typed(a.type, missing(planType(a.type))), a);
};

const unlessNaN: Operation['translate'] = ([first, second], context) => {
  const floating = (node: Node, at: Context): Value => {
    const number = asNumber(at.operand(node, 'number'), at);
    return isFloating(number.type) ? number : coerce(number, DOUBLE, at);
  };
  const a = floating(first!, context);
  const b = floating(
    second!,
    context.given(() => context.isNaN(a)),
  );
  const [kept, other] = unify([{ ...a, missingIsNaN: NEVER }, b], context) as [Value, Value];
  return pick(context.isNaN(a), other, kept);
};

/** GREATEST and LEAST pass over nulls. */
function extreme(relation: 'greaterThan' | 'lessThan'): Operation {
  return {
    arity: [2, Infinity],
    gives: 'number',
    translate: (args, context) =>
      unify(
        args.map((arg) => context.operand(arg, 'number')),
        context,
      ).reduce((best, next) => {
        const better = context.holds(compare(relation, [next, best], context));
        return context.shared(pick(context.share(either(context.isNull(best), better)), next, best));
      }),
  };
}

export const CASES = {
  case: { arity: [2, Infinity], translate: searchedCase },
  'case of': { arity: [3, Infinity], translate: simpleCase },
} satisfies Record<string, Operation>;

export const CHOICES = {
  if: { arity: [3, 3], translate: searchedCase },
  coalesce: { arity: [1, Infinity], translate: firstNotNull },
  nvl: { arity: [2, 2], translate: firstNotNull },
  ifnull: { arity: [2, 2], translate: firstNotNull },
  nvl2: {
    arity: [3, 3],
    translate: (args, context, wants) => cases(args, (node, at) => at.noneNull([at.operand(node)]), context, wants),
  },
  nullif: { arity: [2, 2], translate: nullIf },
  nanvl: { arity: [2, 2], gives: 'number', translate: unlessNaN },
  greatest: extreme('greaterThan'),
  least: extreme('lessThan'),
} satisfies Record<string, Operation>;
