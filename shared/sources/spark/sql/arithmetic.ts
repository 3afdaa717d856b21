import { call, isIn, missing, negate, not, when } from '../../../plan/compose';
import type { Expr } from '../../../plan/expression';
import { both } from '../frame/column';
import { asNumber, coerce, outOfRange, rejectOverflow } from './casts';
import type { Context, Operation } from './context';
import { round, shift, signed, towardZero, unscaled } from './rounding';
import { unsupportedSql } from './syntax';
import type { Node } from './syntax';
import { asDecimal, BIGINT, decimal, DOUBLE, isExact, typed, widerNumber } from './types';
import type { DecimalType, IntegerType, SqlType, Value } from './types';

type Pair = [Value, Value];

export function numbers(args: Node[], context: Context): Value[] {
  return context.operands(args, 'number').map((value) => asNumber(value, context));
}

/** A computed number, narrowed as its type demands. */
export function fitted(type: SqlType, value: Expr, missingIsNaN: Expr, context: Context): Value {
  if (type.name !== 'integer') return typed(type, type.name === 'float' ? call('float32', value) : value, missingIsNaN);
  const { literalDigits, ...plain } = type;
  if (type.bits > 32) return typed(plain, value);
  const named = context.share(value);
  rejectOverflow(outOfRange(named, type), context);
  return typed(plain, named);
}

/** Only two infinities, or one and a zero, make a new NaN, which a constant operand can rule out. */
function missingIsNaN([a, b]: Pair, context: Context): Expr {
  const harmless = ({ value }: Value): boolean =>
    value.op === 'constant' && Number.isFinite(value.value) && !!value.value;
  return harmless(a) ? b.missingIsNaN : harmless(b) ? a.missingIsNaN : context.noneNull([a, b]);
}

/** The operands' types, if the operation is one on decimals. */
function decimals(pair: Pair, context: Context): [DecimalType, DecimalType] | undefined {
  const [{ type: a }, { type: b }] = pair;
  if (!isExact(a) || !isExact(b) || (a.name === 'integer' && b.name === 'integer')) return undefined;
  const narrowest = (type: IntegerType | DecimalType): DecimalType =>
    type.name === 'integer' && type.literalDigits && context.setting.since(2, 3)
      ? decimal(type.literalDigits, 0)
      : asDecimal(type);
  return [narrowest(a), narrowest(b)];
}

/** Both operands in one type that is not a decimal. */
function alike([a, b]: Pair, context: Context): Pair {
  const type = widerNumber(a.type, b.type, context.ansi);
  return [coerce(a, type, context), coerce(b, type, context)];
}

function combine(symbol: '+' | '-' | '*', pair: Pair, context: Context): Value {
  const [x, y] = decimals(pair, context) ?? [];
  if (!x || !y) {
    const [a, b] = alike(pair, context);
    return fitted(a.type, call(symbol, a.value, b.value), missingIsNaN([a, b], context), context);
  }
  const scale = symbol === '*' ? x.scale + y.scale : Math.max(x.scale, y.scale);
  const wholeDigits = [x.precision - x.scale, y.precision - y.scale] as const;
  const type = decimal(
    1 + scale + (symbol === '*' ? wholeDigits[0] + wholeDigits[1] : Math.max(...wholeDigits)),
    scale,
  );
  const exact = shift(unscaled(call(symbol, pair[0].value, pair[1].value), scale), -scale);
  return typed(type, type.scale < scale ? round(context.share(exact), type.scale, 'up', context) : exact);
}

function add(a: Value, b: Value, context: Context): Value {
  return combine('+', [a, b], context);
}

function quotient(pair: Pair, context: Context): Value {
  const [a, b] = pair;
  const [x, y] = decimals(pair, context) ?? [];
  if (!x || !y) return typed(DOUBLE, call('/', a.value, b.value), missingIsNaN(pair, context));
  const scale = Math.max(6, x.scale + y.precision + 1);
  const type = decimal(x.precision - x.scale + y.scale + scale, scale);
  const common = Math.max(x.scale, y.scale);
  const exact = context.share(call('/', unscaled(a.value, common), unscaled(b.value, common)));
  return typed(type, round(exact, type.scale, 'up', context));
}

/** Java's remainder has the sign of the dividend. */
function remainderOf(a: Expr, b: Expr, context: Context): Expr {
  const size = b.op === 'constant' && b.value !== null ? Math.abs(b.value as number) : call('abs', b);
  return signed(call('modulo', call('abs', a), size), a, context);
}

function remainder(pair: Pair, context: Context): Value {
  const [x, y] = decimals(pair, context) ?? [];
  if (!x || !y) {
    const [a, b] = alike(pair, context);
    return typed(a.type, remainderOf(a.value, b.value, context), context.noneNull([a, b]));
  }
  const scale = Math.max(x.scale, y.scale);
  const type = decimal(Math.min(x.precision - x.scale, y.precision - y.scale) + scale, scale);
  const [a, b] = pair.map(({ value }) => context.share(unscaled(value, scale)));
  return typed(type, shift(remainderOf(a!, b!, context), -scale));
}

function positiveRemainder(pair: Pair, context: Context): Value {
  const first = context.shared(remainder(pair, context));
  const moved = remainder([context.shared(add(first, pair[1], context)), pair[1]], context);
  return { ...first, value: when(call('lessThan', first.value, 0), moved.value, first.value) };
}

function wholeQuotient([a, b]: Pair, context: Context): Value {
  if (!isExact(a.type) || !isExact(b.type)) throw unsupportedSql('DIV on a DOUBLE', 'Give the field the integer type.');
  const scale = Math.max(asDecimal(a.type).scale, asDecimal(b.type).scale);
  return typed(BIGINT, towardZero(context.share(call('/', unscaled(a.value, scale), unscaled(b.value, scale)))));
}

/** Spark evaluates the divisor first. A zero gives null, or fails in Spark 4. */
function dividing(compute: (pair: Pair, context: Context) => Value, lenient = false): Operation {
  return {
    arity: [2, 2],
    gives: 'number',
    translate(args, context) {
      const b = asNumber(context.operand(args[1]!, 'number'), context);
      const a = asNumber(context.given(() => context.noneNull([b])).operand(args[0]!, 'number'), context);
      const isZero = isIn(b.value, [0]);
      if (context.ansi && !lenient)
        context.reject(both(isZero, context.noneNull([a])), 'Spark fails on dividing by zero');
      const divisor = typed(b.type, when(isZero, missing(), b.value), both(b.missingIsNaN, not(isZero)));
      return compute([a, context.shared(divisor)], context);
    },
  };
}

function combining(symbol: '+' | '-' | '*'): Operation {
  return {
    arity: [2, 2],
    gives: 'number',
    translate: (args, context) => combine(symbol, numbers(args, context) as Pair, context),
  };
}

/** A function of one number that keeps its type. */
function keepingType(compute: (value: Expr, type: SqlType) => Expr): Operation {
  return {
    arity: [1, 1],
    gives: 'number',
    translate(args, context) {
      const [{ type, value, missingIsNaN }] = numbers(args, context) as [Value];
      return fitted(type, compute(value, type), missingIsNaN, context);
    },
  };
}

export const ARITHMETIC = {
  '+': combining('+'),
  '-': combining('-'),
  '*': combining('*'),
  '/': dividing(quotient),
  '%': dividing(remainder),
  div: dividing(wholeQuotient),
};

export const ARITHMETIC_FUNCTIONS = {
  mod: ARITHMETIC['%'],
  pmod: dividing(positiveRemainder),
  try_divide: dividing(quotient, true),
  negative: keepingType((value, type) => (isExact(type) ? call('-', 0, value) : negate(value))),
  positive: keepingType((value) => value),
  abs: keepingType((value) => call('abs', value)),
};
