// Evaluates expressions a column at a time.
import { isRef } from '../plan/expression';
import type { Call, Choice, Expr, Interpolation, Ref, Scalar } from '../plan/expression';
import { UNARY } from './number-functions';
import type { ColumnFunctionName } from './number-functions';
import type { Values } from './scores';
import { Scratch } from './scratch';
import { TEXT_COMBINERS, unaryTextFunction } from './text-functions';
import { isText, lengthOf, mapValues, repeatedText, tabulate, valueAt } from './values';

export type Evaluate = (expr: Expr) => Values;

/** Past this, a look-up in a Set is quicker than a pass for each member. */
const MOST_MEMBERS_COMPARED = 8;

/** Booleans are held as numbers. */
const asKey = (value: Scalar): string | number => (typeof value === 'boolean' ? Number(value) : value);

function fold(name: ColumnFunctionName, first: Float64Array, rest: Float64Array[], scratch: Scratch): Float64Array {
  let total: Float64Array | undefined;
  for (const operand of rest) total = scratch.apply(name, [total ?? first, operand], total);
  return total ?? first;
}

function callOnNumbers({ fn, args }: Call, evaluate: Evaluate, scratch: Scratch): Values {
  const first = evaluate(args[0]!) as Float64Array;
  if (fn === 'integerText') return mapValues(first, 'string', (value) => (value === null ? null : String(value)));
  if (UNARY[fn]) return scratch.apply(fn, [first]);
  return fold(fn, first, args.slice(1).map(evaluate) as Float64Array[], scratch);
}

function callOnTexts(call: Call, evaluate: Evaluate): Values {
  const unary = unaryTextFunction(call);
  if (unary)
    return mapValues(evaluate(call.args[0]!), call.type, (text) => (text === null ? null : unary(text as string)));
  const combine = (texts: unknown[]): Scalar | null =>
    texts.includes(null) ? null : TEXT_COMBINERS[call.fn]!(texts as string[]);
  const varying = call.args.filter((arg) => arg.op !== 'constant');
  if (varying.length === 1) {
    const filledWith = (text: unknown): unknown[] => call.args.map((arg) => (arg.op === 'constant' ? arg.value : text));
    return mapValues(evaluate(varying[0]!), call.type, (text) => combine(filledWith(text)));
  }
  const columns = call.args.map(evaluate);
  return tabulate(call.type, lengthOf(columns[0]!), (row) => combine(columns.map((column) => valueAt(column, row))));
}

function testMembers(numbers: Float64Array, members: readonly Scalar[], scratch: Scratch): Float64Array {
  const [first = scratch.constant(0), ...rest] = members.map((member) =>
    scratch.apply('isSame', [numbers, scratch.constant(Number(member))]),
  );
  return fold('or', first, rest, scratch);
}

function choose(choice: Choice, evaluate: Evaluate, scratch: Scratch): Values {
  const tests = evaluate(choice.condition) as Float64Array;
  const then = evaluate(choice.then);
  const otherwise = evaluate(choice.otherwise);
  if (isText(then) || isText(otherwise)) {
    return tabulate('string', tests.length, (row) =>
      Number.isNaN(tests[row]) ? null : valueAt(tests[row] ? then : otherwise, row),
    );
  }
  return scratch.apply('choose', [tests, then, otherwise]);
}

function testMissing(values: Values, scratch: Scratch): Values {
  return isText(values)
    ? mapValues(values, 'boolean', (text) => text === null, scratch)
    : scratch.apply('isMissing', [values]);
}

function interpolateAt(points: Interpolation['points'], x: number): number {
  if (Number.isNaN(x)) return NaN;
  let [below, above] = [0, points.length - 1];
  if (x <= points[below]![0]) return points[below]![1];
  if (x >= points[above]![0]) return points[above]![1];
  while (above - below > 1) {
    const middle = (below + above) >> 1;
    if (points[middle]![0] <= x) below = middle;
    else above = middle;
  }
  const [[x0, y0], [x1, y1]] = [points[below]!, points[above]!];
  return y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
}

function evaluateOnce(expr: Exclude<Expr, Ref>, evaluate: Evaluate, scratch: Scratch): Values {
  switch (expr.op) {
    case 'constant':
      return expr.type === 'string'
        ? repeatedText(expr.value as string | null, scratch.length)
        : scratch.constant(Number(expr.value ?? NaN));
    case 'call':
      return expr.args[0]!.type === 'string' ? callOnTexts(expr, evaluate) : callOnNumbers(expr, evaluate, scratch);
    case 'if':
      return choose(expr, evaluate, scratch);
    case 'isMissing':
      return testMissing(evaluate(expr.operand), scratch);
    case 'isIn': {
      const operand = evaluate(expr.operand);
      if (!isText(operand) && expr.values.length <= MOST_MEMBERS_COMPARED) {
        return testMembers(operand, expr.values, scratch);
      }
      const members = new Set(expr.values.map(asKey));
      return mapValues(operand, 'boolean', (value) => value !== null && members.has(value), scratch);
    }
    case 'lookup': {
      const table = new Map(expr.entries.map(([key, value]) => [asKey(key), value]));
      return mapValues(
        evaluate(expr.operand),
        expr.type,
        (key) => (key === null ? expr.ifMissing : (table.get(key) ?? expr.otherwise)),
        scratch,
      );
    }
    case 'interpolate':
      return (evaluate(expr.operand) as Float64Array).map((x) => interpolateAt(expr.points, x));
  }
}

/**
 * The value of `expr` in each of `length` rows. A part that occurs twice in it is evaluated once. Given a `lender`, the
 * result may last only until that is released, which saves making an array.
 */
export function evaluateExpr(expr: Expr, length: number, fieldValues: (ref: Ref) => Values, lender?: Scratch): Values {
  if (isRef(expr)) return fieldValues(expr);
  const known = new Map<Expr, Values>();
  const scratch = new Scratch(length);
  const evaluate: Evaluate = (part) => {
    if (isRef(part)) return fieldValues(part);
    let values = known.get(part);
    if (!values) known.set(part, (values = evaluateOnce(part, evaluate, scratch)));
    return values;
  };
  let result: Values | undefined;
  try {
    result = evaluate(expr);
  } finally {
    if (!result || isText(result)) scratch.release();
  }
  return isText(result) ? result : scratch.releaseAllBut(result, lender);
}
