// The expressions that map a field through points, bins or a table.
import {
  add,
  call,
  divide,
  indicator,
  interpolate,
  isPresent,
  lookup,
  missing,
  multiply,
  subtract,
  sum,
  when,
} from '../../../plan/compose';
import type { Expr, Scalar } from '../../../plan/expression';
import { valueTypeOf } from '../../../plan/plan';
import type { FieldType } from '../../../plan/plan';
import { quote } from '../../../problem';
import { boundsOf, isWithin } from '../fields/domain';
import { dataTypeOf, numberOf, orElse, requireScalar, scalarAttribute, scalarOf } from '../fields/value';
import type { Value } from '../fields/value';
import type { Element } from '../xml/element';
import { localName } from '../xml/parse';
import type { Context } from './context';

export type Point = [x: number, y: number];

export function pointsOf(norm: Element): Point[] {
  const points = norm.all('LinearNorm').map((point): Point => [point.number('orig'), point.number('norm')]);
  if (points.length < 2) norm.invalid('NormContinuous needs at least two LinearNorm elements.');
  if (points.some(([x], index) => index && x <= points[index - 1]![0]))
    norm.invalid('The LinearNorm elements are not in rising order.');
  return points;
}

/** Straight lines through the points, the first and the last of which go on without end. */
export function extrapolate(x: Expr, points: Point[]): Expr {
  const line = ([x0, y0]: Point, [x1, y1]: Point): Expr => add(y0, multiply(divide(subtract(x, x0), x1 - x0), y1 - y0));
  const [first, last] = [line(points[0]!, points[1]!), line(points.at(-2)!, points.at(-1)!)];
  if (points.length === 2) return first;
  const above = when(call('greaterThan', x, points.at(-1)![0]), last, interpolate(x, points));
  return when(call('lessThan', x, points[0]![0]), first, above);
}

export function readNormContinuous(element: Element, { scope }: Context): Value {
  const x = scope.number(element.required('field'), element);
  const points = pointsOf(element);
  const expr = element.pick(
    'outliers',
    {
      asIs: () => extrapolate(x, points),
      asExtremeValues: () => interpolate(x, points),
      asMissingValues: () => when(isWithin(x, [points[0]![0], points.at(-1)![0]]), interpolate(x, points)),
    },
    'asIs',
  )();
  const fallback = scalarAttribute(element, 'mapMissingTo', 'double');
  return { expr: fallback === undefined ? expr : when(scope.work.isMissing(x), fallback, expr), type: 'double' };
}

/** Missing where the value is. */
export function isLevelOf({ expr, type }: Value, text: string): Expr {
  const level = scalarOf(text, type);
  return level === undefined ? when(isPresent(expr), false) : call('equal', expr, level);
}

export function readNormDiscrete(element: Element, { scope }: Context): Value {
  element.choice('method', ['indicator'], 'indicator');
  const expr = indicator(isLevelOf(scope.resolve(element.required('field'), element), element.required('value')));
  return orElse(scope.work, { expr, type: 'double' }, scalarAttribute(element, 'mapMissingTo', 'double'));
}

function resultType(element: Element, context: Context, results: string[]): FieldType {
  const numeric = results.every((text) => scalarOf(text, 'double') !== undefined && /\d/.test(text));
  return dataTypeOf(element) ?? context.expected ?? (numeric ? 'double' : 'string');
}

function fallbacksOf(element: Element, type: FieldType): { otherwise: Scalar | null; ifMissing: Scalar | null } {
  return {
    otherwise: scalarAttribute(element, 'defaultValue', type) ?? null,
    ifMissing: scalarAttribute(element, 'mapMissingTo', type) ?? null,
  };
}

function table(key: Expr, entries: [Scalar, Scalar][], element: Element, type: FieldType): Value {
  const { otherwise, ifMissing } = fallbacksOf(element, type);
  if (!entries.length && otherwise === null && ifMissing === null) return { expr: missing(valueTypeOf(type)), type };
  return { expr: lookup(key, entries, { otherwise, ifMissing }), type };
}

export function readDiscretize(element: Element, context: Context): Value {
  const { work } = context.scope;
  const name = element.required('field');
  const value = context.scope.resolve(name, element);
  const x = numberOf(work, value, element);
  const bins = element.all('DiscretizeBin');
  const results = bins.map((bin) => bin.required('binValue'));
  const type = resultType(element, context, results);
  const positions = bins.map((bin, index) =>
    when(isWithin(x, boundsOf(bin.requiredChild('Interval'), value.type)), index, bins.length),
  );
  // The first bin that holds the value, without a nest of conditions as deep as the list is long.
  const first = call('min', when(isPresent(x), bins.length), ...positions);
  const entries = results.map((text, index): [Scalar, Scalar] => [index, requireScalar(text, type, element)]);
  return table(work.derive(`bin(${name})`, first), entries, element, type);
}

export function cellOf(row: Element, column: string): string | undefined {
  return row.children.find(({ name }) => name === localName(column))?.text;
}

/** A number that tells the rows of a table with several key columns apart, and that number for each row. */
function combineKeys(element: Element, values: Value[], rows: Scalar[][]): { key: Expr; keys: number[] } {
  const keys = rows.map(() => 0);
  let stride = 1;
  const parts = values.map(({ expr }, column) => {
    const codes = new Map(
      [...new Set(rows.map((row) => row[column]!))].map((level, index) => [level, (index + 1) * stride]),
    );
    rows.forEach((row, index) => (keys[index]! += codes.get(row[column]!)!));
    stride *= codes.size + 1;
    return lookup(expr, [...codes], { otherwise: 0 });
  });
  if (stride > Number.MAX_SAFE_INTEGER) element.unsupported('a MapValues with so many key columns');
  return { key: sum(parts), keys };
}

export function readMapValues(element: Element, context: Context): Value {
  const pairs = element.some('FieldColumnPair');
  const values = pairs.map((pair) => context.scope.resolve(pair.required('field'), pair));
  const cell = (row: Element, column: string): string =>
    cellOf(row, column) ?? row.invalid(`The row lacks the column ${quote(column)}.`);
  const output = element.required('outputColumn');
  const rows = (element.child('InlineTable')?.all('row') ?? []).flatMap((row) => {
    const keys = pairs.map((pair, column) => scalarOf(cell(row, pair.required('column')), values[column]!.type));
    return keys.includes(undefined) ? [] : { keys: keys as Scalar[], result: cell(row, output), row };
  });
  const type = resultType(
    element,
    context,
    rows.map(({ result }) => result),
  );
  const { key, keys } =
    values.length === 1
      ? { key: values[0]!.expr, keys: rows.map((row) => row.keys[0]!) }
      : combineKeys(
          element,
          values,
          rows.map((row) => row.keys),
        );

  const entries = new Map<Scalar, Scalar>();
  rows.forEach(({ result, row }, index) => {
    const value = requireScalar(result, type, row);
    if ((entries.get(keys[index]!) ?? value) !== value) row.invalid('The table gives two results for one key.');
    entries.set(keys[index]!, value);
  });
  return table(key, [...entries], element, type);
}
