// Changes of type: those that the SQL asks for, and those that Spark makes unasked.
import { any, call, constant, indicator, isIn, lookup, max, min, missing, not, when } from '../../../plan/compose';
import type { Expr } from '../../../plan/expression';
import { quote } from '../../../problem';
import { both, NEVER } from '../frame/column';
import type { Context } from './context';
import { numberConstant, numberIn } from './literals';
import { readNumber, trimmed } from './read-number';
import { round, towardZero } from './rounding';
import { unsupportedSql } from './syntax';
import type { TypeName } from './syntax';
import {
  BIGINT,
  BOOLEAN,
  decimal,
  DOUBLE,
  FLOAT,
  INT,
  isFloating,
  isNumeric,
  MOST_DIGITS,
  NULL,
  planType,
  SMALLINT,
  STRING,
  TINYINT,
  typed,
  widerNumber,
} from './types';
import type { DecimalType, IntegerType, SqlType, Value } from './types';

/** What becomes of a value that the type cannot hold. `loose` is how Spark 2 and 3 cast. */
export type Strictness = 'fail' | 'null' | 'loose';

export const TYPE_NAMES: ReadonlyMap<string, SqlType> = new Map(
  Object.entries({
    ...{ boolean: BOOLEAN, string: STRING, float: FLOAT, real: FLOAT, double: DOUBLE },
    ...{ tinyint: TINYINT, byte: TINYINT, smallint: SMALLINT, short: SMALLINT },
    ...{ int: INT, integer: INT, bigint: BIGINT, long: BIGINT },
  }),
);

export function typeNamed({ name, sizes }: TypeName): SqlType {
  const [precision = 10, scale = 0] = sizes;
  if (/^(?:dec|decimal|numeric)$/.test(name) && scale <= precision && precision <= MOST_DIGITS) {
    return decimal(precision, scale);
  }
  const type = TYPE_NAMES.get(name);
  if (type) return type;
  throw unsupportedSql(`a cast to ${name.toUpperCase()}`);
}

export function outOfRange(value: Expr, { bits }: IntegerType): Expr {
  return any([call('lessThan', value, -(2 ** (bits - 1))), call('greaterOrEqual', value, 2 ** (bits - 1))]);
}

export function rejectOverflow(condition: Expr, context: Context): void {
  context.reject(
    condition,
    `a number is too large for its SQL type, so Spark ${context.ansi ? 'fails' : 'garbles it'}`,
  );
}

function toInteger(from: Value, type: IntegerType, strictness: Strictness, context: Context): Expr {
  if (from.type.name === 'integer' && from.type.bits <= type.bits) return from.value;
  const whole = from.type.name === 'integer' ? from.value : context.share(towardZero(from.value));
  const tooLarge = outOfRange(whole, type);
  if (strictness === 'null') return when(not(tooLarge), whole);
  if (strictness === 'fail') context.reject(context.isNaN(from), 'Spark fails on casting NaN to a whole number');
  const limit = 2 ** (type.bits - 1);
  const saturates = strictness === 'loose' && isFloating(from.type) && type.bits >= 32;
  if (!saturates) rejectOverflow(tooLarge, context);
  return when(context.isNaN(from), 0, saturates ? max([-limit, min([whole, limit - 1])]) : whole);
}

function toDecimal(from: Value, { precision, scale }: DecimalType, strictness: Strictness, context: Context): Expr {
  const fits = from.type.name === 'integer' || (from.type.name === 'decimal' && from.type.scale <= scale);
  const rounded = fits ? from.value : context.share(round(from.value, scale, 'up', context));
  const size = call('abs', rounded);
  const inRange = call('lessThan', size, Number(`1e${precision - scale}`));
  // Even Spark 4 casts an infinity to null.
  if (strictness === 'fail') rejectOverflow(both(not(inRange), call('lessOrEqual', size, Number.MAX_VALUE)), context);
  return when(inRange, rounded);
}

function toText({ type, value }: Value, context: Context): Expr {
  if (type.name === 'boolean') return when(value, 'true', 'false');
  if (type.name !== 'integer') {
    const remedy = 'If the column held text or whole numbers in Spark, give its field that type.';
    throw unsupportedSql(`a ${type.name.toUpperCase()} as text`, remedy);
  }
  if (value.op === 'constant' && Number.isSafeInteger(value.value)) return constant(String(value.value));
  if (type.bits > 32) context.reject(outOfRange(value, INT), 'PMML cannot turn a number beyond 32 bits into text');
  return call('integerText', when(not(outOfRange(value, INT)), value));
}

function textToBoolean(text: Expr, strictness: Strictness, context: Context): Expr {
  const word = call('lowercase', trimmed(text));
  const meaning = (words: string, truth: boolean): [string, boolean][] => words.split(' ').map((one) => [one, truth]);
  const truth = context.share(lookup(word, [...meaning('t true y yes 1', true), ...meaning('f false n no 0', false)]));
  const unread = both(context.isMissing(truth), not(context.isMissing(text)));
  if (strictness === 'fail') context.reject(unread, 'Spark fails on casting this text to a boolean');
  return truth;
}

function textToNumber(text: Expr, type: SqlType, strictness: Strictness, context: Context): Value {
  if (text.op !== 'constant') {
    const number = typed(
      DOUBLE,
      readNumber(text, type.name !== 'integer' ? 'any' : strictness === 'loose' ? 'plain' : 'whole', context),
    );
    const converted = context.shared(cast(number, type, context, 'null'));
    const unread = both(context.isMissing(converted.value), not(context.isMissing(text)));
    if (strictness === 'fail') context.reject(unread, 'Spark fails on casting this text to a number');
    return converted;
  }
  const number = numberIn(String(text.value));
  if (number === undefined || (type.name === 'integer' && !/^[\s+-]*\d+\s*$/.test(String(text.value)))) {
    throw unsupportedSql(
      `${quote(String(text.value))} as a number`,
      'If the column beside it holds text, make its field text.',
    );
  }
  if (isFloating(type) || type.name === 'integer') return numberConstant(type, number);
  return cast(numberConstant(DOUBLE, number), type, context, strictness);
}

export function cast(from: Value, type: SqlType, context: Context, given?: Strictness): Value {
  const strictness = given ?? (context.ansi ? 'fail' : 'loose');
  const { value } = from;
  if (value.op === 'constant' && value.value === null && from.missingIsNaN === NEVER) {
    return typed(type, missing(planType(type)));
  }
  if (from.type.name === type.name && !isNumeric(type)) return from;
  if (type.name === 'string') return typed(type, toText(from, context));
  if (from.type.name === 'string') {
    if (type.name === 'boolean') return typed(type, textToBoolean(value, strictness, context));
    return textToNumber(value, type, strictness, context);
  }
  if (type.name === 'boolean')
    return typed(type, when(context.isNull(from), missing('boolean'), not(isIn(value, [0]))));
  const number = from.type.name === 'boolean' ? typed(TINYINT, context.share(indicator(value))) : from;
  if (type.name === 'integer') return typed(type, toInteger(number, type, strictness, context));
  if (type.name === 'decimal') return typed(type, toDecimal(number, type, strictness, context));
  return widen(number, type);
}

/** From a number to a type that can hold it. */
function widen(from: Value, type: SqlType): Value {
  if (type.name !== 'float' || from.type.name === 'float') return { ...from, type };
  const { value } = from;
  if (value.op === 'constant' && value.value !== null) return numberConstant(type, value.value as number);
  return { ...from, type, value: call('float32', value) };
}

/** Converts an operand as Spark does unasked. */
export function coerce(from: Value, type: SqlType, context: Context): Value {
  return context.shared(isNumeric(from.type) && isNumeric(type) ? widen(from, type) : cast(from, type, context));
}

export function asNumber(from: Value, context: Context): Value {
  if (from.type.name === 'boolean') throw unsupportedSql('a boolean as a number', 'Give the field a numeric type.');
  return isNumeric(from.type) ? from : coerce(from, DOUBLE, context);
}

export function asCondition(from: Value, context: Context): Expr {
  if (isNumeric(from.type)) throw unsupportedSql('a number as a condition', 'Make the field a boolean.');
  return coerce(from, BOOLEAN, context).value;
}

/** The type in which values meet. Where text meets numbers, a comparison takes the number's, and so does Spark 4. */
export function commonType(values: Value[], context: Context, comparing = false): SqlType {
  const types = values.map(({ type }) => type).filter(({ name }) => name !== 'null');
  const numbers = types.filter(isNumeric);
  const has = (name: string): boolean => types.some((type) => type.name === name);
  if (has('string') && (!(comparing || context.ansi) || types.every(({ name }) => name === 'string'))) return STRING;
  if (!numbers.length) return has('boolean') ? BOOLEAN : NULL;
  if (has('boolean') && !comparing) throw unsupportedSql('booleans and numbers as results of one choice');
  const number = numbers.reduce((a, b) => widerNumber(a, b, context.ansi), numbers[0]!);
  if (!has('string')) return number;
  if (number.name === 'integer') return BIGINT;
  return number.name === 'float' && !context.ansi ? number : DOUBLE;
}

export function unify(values: Value[], context: Context, comparing = false): Value[] {
  const type = commonType(values, context, comparing);
  return values.map((value) => coerce(value, type, context));
}
