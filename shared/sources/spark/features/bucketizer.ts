import * as z from 'zod';
import { any, call, toExpr, when } from '../../../plan/compose';
import type { Operand } from '../../../plan/compose';
import type { Expr } from '../../../plan/expression';
import { isNotANumber, scalarColumn, subjectOf } from '../frame/column';
import { double } from '../saved/linalg';
import { columnwise } from '../stage';
import type { StageReader } from '../stage';
import { failsOn, readInvalidRule, skippingTogether } from './handle-invalid';

const splitList = z.array(double).min(3);

/** A double as Java prints it. */
export function javaText(value: number): string {
  if (!Number.isFinite(value)) return String(value);
  const size = Math.abs(value);
  const text = size === 0 || (size >= 1e-3 && size < 1e7) ? String(value) : value.toExponential();
  return text.replace(/^(-?\d+)(?=e|$)/, '$1.0').replace(/e\+?/, 'E');
}

/** A binary search among the buckets from `first` to `last`. */
function bucketOf(value: Expr, splits: number[], first: number, last: number): Operand {
  if (first === last) return first;
  const middle = Math.ceil((first + last) / 2);
  const [below, above] = [bucketOf(value, splits, first, middle - 1), bucketOf(value, splits, middle, last)];
  return when(call('lessThan', value, splits[middle]!), below, above);
}

export const bucketizer: StageReader = (saved) => {
  const pairs = saved.columnPairs();
  const allSplits = saved.isSet('inputCols')
    ? saved.perColumn(saved.param('splitsArray', z.array(splitList)), 'lists of splits')
    : [saved.param('splits', splitList)];
  const rule = readInvalidRule(saved);
  const stage = columnwise(pairs, (frame, { input, index }) => {
    const { scope } = frame;
    const splits = allSplits[index]!;
    const [low, high, buckets] = [splits[0]!, splits.at(-1)!, splits.length - 1];
    const column = frame.number(input);
    const { value, fields } = column;
    if (rule.skips) scope.rejectMissing(column, rule.reason('a missing value'));
    else if (!rule.keeps) scope.reject(isNotANumber(column), column, rule.reason('NaN'));
    const outside = [
      low > -Infinity && call('lessThan', value, low),
      high < Infinity && call('greaterThan', value, high),
    ];
    scope.reject(any(outside), column, failsOn(saved, `a value outside its splits, ${low} to ${high}`));

    const bucket = toExpr(bucketOf(value, splits, 0, buckets - 1));
    const code = rule.keeps ? when(isNotANumber(column), buckets, bucket) : bucket;
    const levels = splits.slice(1).map((end, at) => `${javaText(splits[at]!)}, ${javaText(end)}`);
    const overflows = code !== bucket;
    return scalarColumn(scope.derive(`bucket(${subjectOf(input, column)})`, code), fields, { levels, overflows });
  });
  const outputs = pairs.map(({ output }) => output);
  return { apply: (frame) => skippingTogether(stage.apply(frame), outputs, rule) };
};
