// Evaluates expressions a column at a time.
import type { Call, Choice, Expr, Interpolation, Ref, Scalar } from '../plan/expression';
import { BINARY, UNARY } from './number-functions';
import { Scratch } from './scratch';
import type { Values } from './scores';
import { TEXT_COMBINERS, unaryTextFunction } from './text-functions';
import { isText, lengthOf, mapValues, repeatedText, tabulate, valueAt } from './values';

export type Evaluate = (expr: Expr) => Values;

/** Past this, a look-up in a Set is quicker than a pass for each member. */
const MOST_MEMBERS_COMPARED = 8;

/** Booleans are held as numbers. */
const asKey = (value: Scalar): string | number => (typeof value === 'boolean' ? Number(value) : value);

function callOnNumbers({ fn, args }: Call, evaluate: Evaluate, scratch: Scratch): Values {
  const first = evaluate(args[0]!) as Float64Array;
  if (fn === 'integerText') return mapValues(first, 'string', (value) => (value === null ? null : String(value)));
  const unary = UNARY[fn];
  if (!unary && args.length === 1) return first;
  const result = scratch.column();
  unary?.(result, first);
  for (let index = 1; index < args.length; index++) {
    BINARY[fn]!(result, index === 1 ? first : result, evaluate(args[index]!) as Float64Array);
  }
  return result;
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

const branches = new Float64Array([0, 0, NaN]);

/** By index, since a processor cannot guess the branches of real data. */
function chooseNumbers(
  result: Float64Array,
  tests: Float64Array,
  then: Float64Array,
  otherwise: Float64Array,
): Float64Array {
  for (let row = 0; row < result.length; row++) {
    const test = tests[row]!;
    branches[0] = otherwise[row]!;
    branches[1] = then[row]!;
    result[row] = branches[+(test === 1) + 2 * +Number.isNaN(test)]!;
  }
  return result;
}

function testMembers(result: Float64Array, numbers: Float64Array, members: readonly number[]): Float64Array {
  result.fill(0);
  for (const member of new Set(members)) {
    for (let row = 0; row < result.length; row++) result[row]! += +(numbers[row] === member);
  }
  return result;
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
  return chooseNumbers(scratch.column(), tests, then, otherwise);
}

function testMissing(values: Values, scratch: Scratch): Float64Array {
  if (isText(values)) return mapValues(values, 'boolean', (text) => text === null) as Float64Array;
  const result = scratch.column();
  for (let row = 0; row < values.length; row++) result[row] = +Number.isNaN(values[row]);
  return result;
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
        return testMembers(scratch.column(), operand, expr.values.map(Number));
      }
      const members = new Set(expr.values.map(asKey));
      return mapValues(operand, 'boolean', (value) => value !== null && members.has(value));
    }
    case 'lookup': {
      const table = new Map(expr.entries.map(([key, value]) => [asKey(key), value]));
      return mapValues(evaluate(expr.operand), expr.type, (key) =>
        key === null ? expr.ifMissing : (table.get(key) ?? expr.otherwise),
      );
    }
    case 'interpolate':
      return (evaluate(expr.operand) as Float64Array).map((x) => interpolateAt(expr.points, x));
  }
}

/** The value of `expr` in each of `length` rows. A part that occurs twice in it is evaluated once. */
export function evaluateExpr(expr: Expr, length: number, fieldValues: (ref: Ref) => Values): Values {
  const known = new Map<Expr, Values>();
  const scratch = new Scratch(length);
  const evaluate: Evaluate = (part) => {
    if (part.op === 'input' || part.op === 'derived') return fieldValues(part);
    let values = known.get(part);
    if (!values) known.set(part, (values = evaluateOnce(part as Exclude<Expr, Ref>, evaluate, scratch)));
    return values;
  };
  const result = evaluate(expr);
  scratch.releaseAllBut(result);
  return result;
}
