import { call, constant, indicator, isIn, lookup, missing, when } from '../../../plan/compose';
import type { Expr, Scalar } from '../../../plan/expression';
import { valueTypeOf } from '../../../plan/plan';
import type { FieldType } from '../../../plan/plan';
import { asType } from '../../../plan/values';
import { quote } from '../../../problem';
import type { Compilation } from '../compilation';
import type { Element } from '../xml/element';
import { invalidAt, unsupportedAt } from '../xml/faults';
import { parseNumber } from '../xml/numbers';

/** An expression with its PMML type, which decides how constants are read and how results are rounded. */
export interface Value {
  expr: Expr;
  type: FieldType;
  /** For a float, the number before it was rounded. Trees compare that, with their thresholds moved. */
  unrounded?: Expr;
  /** The values that the document lists for it, in their order. */
  levels?: Scalar[];
  /** The text of a Constant without a dataType, which takes the type of whatever it meets. */
  literal?: string;
  /** True in the rows where an invalid value was let in as it is. */
  invalid?: Expr;
}

/** Anything with a line. */
export type Place = Pick<Element, 'line'>;

const TYPES: readonly FieldType[] = ['string', 'integer', 'float', 'double', 'boolean'];

export function dataTypeOf(element: Element): FieldType | undefined {
  return element.optional('dataType') === undefined ? undefined : element.choice('dataType', TYPES);
}

/** The document's text as a value of a type, or undefined if it is not one. */
export function scalarOf(text: string | number, type: FieldType): Scalar | undefined {
  if (type === 'string') return String(text);
  const number = typeof text === 'number' ? text : parseNumber(text);
  return asType(Number.isNaN(number) ? text : number, type);
}

export function requireScalar(text: string, type: FieldType, at: Place): Scalar {
  return scalarOf(text, type) ?? invalidAt(at.line, `The value ${quote(text)} is not of the type ${type}.`);
}

/** The value of an optional attribute such as mapMissingTo. */
export function scalarAttribute(element: Element, attribute: string, type: FieldType): Scalar | undefined {
  const text = element.optional(attribute);
  // A fraction may stand in for a missing whole number, as a mean does.
  return text === undefined ? undefined : requireScalar(text, type === 'integer' ? 'double' : type, element);
}

/** Whether the value is any of `texts`. False where it is missing. */
export function isAnyOf({ expr, type }: Value, texts: readonly (string | number)[]): Expr {
  return isIn(expr, [...new Set(texts.flatMap((text) => scalarOf(text, type) ?? []))]);
}

/** Every value that an expression can have, where that is a short list. */
function possibleValues(work: Compilation, { expr, levels, invalid }: Value): Scalar[] | undefined {
  const definition = work.definitionOf(expr);
  if (definition.op !== 'lookup') return invalid ? undefined : levels;
  const { entries, otherwise, ifMissing } = definition;
  return [...new Set([...entries.map(([, value]) => value), otherwise, ifMissing].filter((value) => value !== null))];
}

function convert(work: Compilation, value: Value, type: FieldType, at: Place): Expr {
  const { expr } = value;
  const wanted = valueTypeOf(type);
  if (expr.type === wanted) return expr;
  if (expr.op === 'constant' && expr.value === null) return missing(wanted);
  if (expr.type === 'boolean') return wanted === 'number' ? indicator(expr) : when(expr, 'true', 'false');
  if (expr.type === 'number' && wanted === 'boolean') return call('notEqual', expr, 0);
  if (value.type === 'integer') return call('integerText', expr);
  const known = expr.op === 'constant' ? [expr.value!] : possibleValues(work, value);
  if (expr.type === 'string' && known?.length) {
    const entries = known.map((text): [Scalar, Scalar] => [text, requireScalar(String(text), type, at)]);
    return expr.op === 'constant' ? constant(entries[0]![1]) : lookup(expr, entries);
  }
  return unsupportedAt(
    at.line,
    `turning a ${value.type} into a ${type}`,
    `Give the field the type ${type} from the start.`,
  );
}

export function cast(work: Compilation, value: Value, type: FieldType | undefined, at: Place): Value {
  if (!type || type === value.type) return value;
  const literal = value.literal === undefined ? undefined : scalarOf(value.literal, type);
  if (literal !== undefined) return { expr: constant(literal), type };
  const expr = convert(work, value, type, at);
  if (type === 'float') return { expr: work.float32(expr), type, unrounded: value.unrounded ?? expr };
  return expr === value.expr ? { ...value, type } : { expr, type };
}

export function numberOf(work: Compilation, value: Value, at: Place): Expr {
  return cast(work, value, 'double', at).expr;
}

/** The same value under a name, so that it is computed once. */
export function named(work: Compilation, name: string, value: Value): Value {
  const { expr, unrounded } = value;
  if (!unrounded || expr.op !== 'call') return { ...value, expr: work.derive(name, expr) };
  const exact = work.derive(`unrounded(${name})`, unrounded);
  return { ...value, expr: work.derive(name, work.float32(exact)), unrounded: exact };
}

/** The value, with `fallback` where it is missing. */
export function orElse(work: Compilation, value: Value, fallback: Scalar | undefined): Value {
  if (fallback === undefined || work.isAlwaysPresent(value.expr)) return value;
  const { expr, type } = value;
  if (expr.op === 'lookup') {
    return { type, expr: { ...expr, otherwise: expr.otherwise ?? fallback, ifMissing: expr.ifMissing ?? fallback } };
  }
  return { type, expr: when(work.isMissing(expr), fallback, expr) };
}
