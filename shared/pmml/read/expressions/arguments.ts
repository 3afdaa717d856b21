import { isConstant } from '../../../plan/compose';
import type { Scalar } from '../../../plan/expression';
import { valueTypeOf } from '../../../plan/plan';
import type { FieldType } from '../../../plan/plan';
import { quote } from '../../../problem';
import type { Compilation } from '../compilation';
import { cast } from '../fields/value';
import type { Value } from '../fields/value';
import type { Element } from '../xml/element';
import type { Context } from './context';

/** One of PMML's own functions. */
export interface BuiltIn {
  /** The fewest and the most arguments. */
  count: [number, number];
  apply: (args: Value[], at: Element, context: Context) => Value;
  /** Whether these arguments can give a result that is not a number. */
  canFail?: (args: Value[]) => boolean;
}

const WIDENING: FieldType[] = ['boolean', 'integer', 'float', 'double', 'string'];

export function widest(types: FieldType[]): FieldType {
  return WIDENING[types.reduce((most, type) => Math.max(most, WIDENING.indexOf(type)), 0)]!;
}

/** The values as one type. Constants without a type of their own follow the others. */
export function unify(work: Compilation, values: Value[], at: Element): Value[] {
  const given = values.filter(({ expr }) => !isConstant(expr, null));
  const typed = given.filter(({ literal }) => literal === undefined);
  const firm = typed.length ? widest(typed.map(({ type }) => type)) : undefined;
  const type =
    firm && valueTypeOf(firm) !== 'number' ? firm : widest((given.length ? given : values).map((value) => value.type));
  return values.map((value) => cast(work, value, type, at));
}

export function constantOf({ expr }: Value, what: string, at: Element): Scalar {
  if (expr.op === 'constant' && expr.value !== null) return expr.value;
  return at.unsupported(`${what} that is not a constant in ${quote(at.optional('function') ?? at.name)}`);
}
