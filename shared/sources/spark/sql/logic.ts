// Comparisons and three-valued logic. In Spark, NaN equals itself and is larger than any other number.
import { any, call, isIn, missing, not, when } from '../../../plan/compose';
import type { Expr, Scalar } from '../../../plan/expression';
import { both, either } from '../frame/column';
import { asCondition, asNumber, coerce, unify } from './casts';
import type { Context, Operation } from './context';
import { unsupportedSql } from './syntax';
import type { Node } from './syntax';
import { BOOLEAN, TINYINT, typed } from './types';
import type { Value } from './types';

const RELATIONS = {
  equal: (a: number, b: number) => a === b,
  notEqual: (a: number, b: number) => a !== b,
  lessThan: (a: number, b: number) => a < b,
  lessOrEqual: (a: number, b: number) => a <= b,
  greaterThan: (a: number, b: number) => a > b,
  greaterOrEqual: (a: number, b: number) => a >= b,
};

type Relation = keyof typeof RELATIONS;

export function compare(relation: Relation, pair: Value[], context: Context): Expr {
  let [a, b] = unify(pair, context, true) as [Value, Value];
  if (relation !== 'equal' && relation !== 'notEqual') {
    if (a.type.name === 'string') throw unsupportedSql('the order of texts', 'Use =, IN or LIKE, or a numeric field.');
    if (a.type.name === 'boolean') [a, b] = [coerce(a, TINYINT, context), coerce(b, TINYINT, context)];
  }
  const plain = call(relation, a.value, b.value);
  const [aIsNaN, bIsNaN] = [context.isNaN(a), context.isNaN(b)];
  const holds = RELATIONS[relation];
  const withNaN = when(aIsNaN, when(bIsNaN, holds(1, 1), holds(1, 0)), holds(0, 1));
  return when(both(either(aIsNaN, bIsNaN), context.noneNull([a, b])), withNaN, plain);
}

/** `settles` is the value of either operand that decides the result: false for AND, true for OR. */
function connect(settles: boolean, a: Expr, second: (context: Context) => Expr, context: Context): Expr {
  const decides = (operand: Expr): Expr => context.holds(settles ? operand : not(operand));
  const b = context.share(second(context.given(() => not(decides(a)))));
  const strict = call(settles ? 'or' : 'and', a, b);
  return context.setting.scope.canBeMissing(strict) ? when(either(decides(a), decides(b)), settles, strict) : strict;
}

export function condition(node: Node, context: Context): Expr {
  return asCondition(context.operand(node, 'boolean'), context);
}

export function predicate(arity: Operation['arity'], test: (args: Node[], context: Context) => Expr): Operation {
  return { arity, gives: 'boolean', translate: (args, context) => typed(BOOLEAN, test(args, context)) };
}

function comparing(relation: Relation): Operation {
  return predicate([2, 2], (args, context) => compare(relation, context.operands(args, context.guess(args)), context));
}

function connecting(settles: boolean): Operation {
  return predicate([2, 2], ([a, b], context) =>
    connect(settles, condition(a!, context), (next) => condition(b!, next), context),
  );
}

const between = predicate([3, 3], (args, context) => {
  const wants = context.guess(args);
  const subject = context.operand(args[0]!, wants);
  const within = (relation: Relation, bound: Node, next: Context): Expr =>
    compare(relation, [subject, next.given(() => next.noneNull([subject])).operand(bound, wants)], next);
  const above = context.share(within('greaterOrEqual', args[1]!, context));
  return connect(false, above, (next) => within('lessOrEqual', args[2]!, next), context);
});

const membership = predicate([2, Infinity], (args, context) => {
  const wants = context.guess(args);
  const first = context.operand(args[0]!, wants);
  const rest = args.slice(1).map((arg) => context.given(() => context.noneNull([first])).operand(arg, wants));
  const [subject, ...members] = unify([first, ...rest], context) as [Value, ...Value[]];
  const fixed = ({ value }: Value): Scalar[] => (value.op === 'constant' && value.value !== null ? [value.value] : []);
  const varying = members.filter((member) => !fixed(member).length);
  const hits = varying.map((member) => context.holds(compare('equal', [subject, member], context)));
  const found = any(
    [isIn(subject.value, members.flatMap(fixed)), ...hits].filter((hit) => hit.op !== 'constant' || hit.value),
  );
  return when(found, true, when(context.noneNull([subject, ...varying]), false, missing('boolean')));
});

const sameOrBothNull = predicate([2, 2], (args, context) => {
  const [a, b] = args.map((arg) => context.operand(arg, context.guess(args))) as [Value, Value];
  return either(context.holds(compare('equal', [a, b], context)), both(context.isNull(a), context.isNull(b)));
});

export const LOGIC = {
  '=': comparing('equal'),
  '!=': comparing('notEqual'),
  '<': comparing('lessThan'),
  '<=': comparing('lessOrEqual'),
  '>': comparing('greaterThan'),
  '>=': comparing('greaterOrEqual'),
  '<=>': sameOrBothNull,
  and: connecting(false),
  or: connecting(true),
  not: predicate([1, 1], ([arg], context) => not(condition(arg!, context))),
  between,
  in: membership,
};

export const NULL_TESTS = {
  isnull: predicate([1, 1], ([arg], context) => context.isNull(context.operand(arg!))),
  isnotnull: predicate([1, 1], ([arg], context) => not(context.isNull(context.operand(arg!)))),
  isnan: predicate([1, 1], ([arg], context) => context.isNaN(asNumber(context.operand(arg!, 'number'), context))),
};
