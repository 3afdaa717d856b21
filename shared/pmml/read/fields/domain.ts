// Which values a DataField allows.
import { all, any, call, constant, isIn, isPresent, isTrue, not } from '../../../plan/compose';
import type { Expr, Scalar } from '../../../plan/expression';
import { valueTypeOf } from '../../../plan/plan';
import type { Bounds, FieldType } from '../../../plan/plan';
import { doubleAbove, doubleBelow, firstRoundingTo, lastRoundingTo } from '../../../plan/thresholds';
import type { Element } from '../xml/element';
import { requireScalar, scalarOf } from './value';

export interface Domain {
  levels?: Scalar[];
  /** Inclusive. */
  intervals: Bounds[];
  invalid: Scalar[];
  /** With text that is not of the field's type, which marks a missing cell all the same. */
  missing: Scalar[];
}

const CLOSURES = {
  closedClosed: [true, true],
  closedOpen: [true, false],
  openClosed: [false, true],
  openOpen: [false, false],
} as const;

/** An Interval as inclusive bounds on the values of a type. */
export function boundsOf(interval: Element, type: FieldType): Bounds {
  const [leftClosed, rightClosed] = interval.pick('closure', CLOSURES);
  const bound = (attribute: string, closed: boolean, inward: (x: number) => number): number | null => {
    const margin = interval.optionalNumber(attribute);
    if (margin === undefined || !Number.isFinite(margin)) return null;
    const typed = type === 'float' ? Math.fround(margin) : margin;
    return closed ? typed : inward(typed);
  };
  const isFloat = type === 'float';
  return [
    bound('leftMargin', leftClosed, (x) => (isFloat ? Math.fround(doubleAbove(lastRoundingTo(x))) : doubleAbove(x))),
    bound('rightMargin', rightClosed, (x) => (isFloat ? Math.fround(doubleBelow(firstRoundingTo(x))) : doubleBelow(x))),
  ];
}

export function isWithin(x: Expr, [low, high]: Bounds): Expr {
  return all([low === null || call('greaterOrEqual', x, low), high === null || call('lessOrEqual', x, high)]);
}

export function valuesOf(field: Element, property: 'valid' | 'invalid' | 'missing'): string[] {
  return field
    .all('Value')
    .filter((value) => value.choice('property', ['valid', 'invalid', 'missing'], 'valid') === property)
    .map((value) => value.required('value'));
}

export function readDomain(field: Element, type: FieldType): Domain {
  const levels = valuesOf(field, 'valid').map((text) => requireScalar(text, type, field));
  const intervals = field.all('Interval').map((interval) => boundsOf(interval, type));
  if (intervals.length && valueTypeOf(type) !== 'number') field.invalid(`A ${type} field cannot have an Interval.`);
  return {
    levels: levels.length ? levels : undefined,
    intervals,
    invalid: valuesOf(field, 'invalid').flatMap((text) => scalarOf(text, type) ?? []),
    missing: valuesOf(field, 'missing').map((text) => scalarOf(text, type) ?? text),
  };
}

/** The one range that holds all the intervals. */
export function hullOf(intervals: Bounds[]): Bounds | undefined {
  const outermost = (side: 0 | 1, choose: (a: number, b: number) => number): number | null =>
    intervals.map((bounds) => bounds[side]).reduce((a, b) => (a === null || b === null ? null : choose(a, b)));
  return intervals.length ? [outermost(0, Math.min), outermost(1, Math.max)] : undefined;
}

/** True for a value that is there but is not valid, and never missing. */
export function isOutside(x: Expr, { levels, intervals, invalid }: Omit<Domain, 'missing'>): Expr {
  const allowed = intervals.map((bounds) => isWithin(x, bounds));
  const beyond = allowed.length ? isTrue(not(any(allowed))) : constant(false);
  const unlisted = levels ? all([isPresent(x), not(isIn(x, levels))]) : false;
  return any([beyond, unlisted, isIn(x, invalid)]);
}
