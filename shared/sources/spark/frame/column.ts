// Spark's columns, as expressions over one row. They exist only while the Plan is built.
import type { DecimalDigits } from '../../../dataset/dataset';
import { all, any, constant, isMissing, not } from '../../../plan/compose';
import type { Expr } from '../../../plan/expression';
import type { FieldType } from '../../../plan/plan';
import type { TokensColumn } from '../text/tokens';
import type { VectorColumn } from './vector';

export const NEVER = constant(false);
export const ALWAYS = constant(true);

export interface ScalarColumn {
  kind: 'scalar';
  /** Missing where Spark has null or NaN. Cheap to repeat: a constant, or a name from `Scope.derive`. */
  value: Expr;
  /** Spark's type, as far as it is known. Every size of integer is `integer`. */
  type: FieldType;
  /** Set where it is known to be a decimal, which is held as an integer or a double. */
  digits?: DecimalDigits;
  /** In a row whose value is missing, whether that is NaN and not null. In other rows it means nothing. */
  missingIsNaN: Expr;
  /** The input fields that it is computed from. */
  fields: string[];
  /** The names of the codes 0, 1, 2…, where Spark's metadata calls the column nominal. */
  levels?: string[];
  /** Set where a code can lie beyond the levels, as a Bucketizer's code for NaN does. */
  overflows?: boolean;
  /** Set where Spark's metadata calls the column binary. */
  binary?: boolean;
  /** Set on a StringIndexer's result. */
  indexed?: Indexed;
}

/** How a code came from a label. */
export interface Indexed {
  /** What was looked up. */
  source: Expr;
  /** The lookup itself, with a missing result for null and for unseen values. */
  known: Expr;
  /** Whether null and unseen values get a code of their own, the last. */
  keeps: boolean;
}

export type Column = ScalarColumn | VectorColumn | TokensColumn;

/** A column whose missing value is null, unless `more` says otherwise. Numbers are doubles. */
export function scalarColumn(value: Expr, fields: string[], more: Partial<ScalarColumn> = {}): ScalarColumn {
  const type = value.type === 'number' ? 'double' : value.type;
  return { kind: 'scalar', value, type, missingIsNaN: NEVER, fields, ...more };
}

export function fieldsOf(columns: readonly { fields: readonly string[] }[]): string[] {
  return [...new Set(columns.flatMap((column) => column.fields))];
}

/** `and` and `or` of conditions that are never missing, which one known operand may settle. */
export function both(a: Expr, b: Expr): Expr {
  return [a, b].some((operand) => operand.op === 'constant' && !operand.value) ? NEVER : all([a, b]);
}

export function either(a: Expr, b: Expr): Expr {
  return [a, b].some((operand) => operand.op === 'constant' && operand.value) ? ALWAYS : any([a, b]);
}

export function isNull({ value, missingIsNaN }: ScalarColumn): Expr {
  return both(isMissing(value), not(missingIsNaN));
}

export function isNotANumber({ value, missingIsNaN }: ScalarColumn): Expr {
  return both(isMissing(value), missingIsNaN);
}

/** What the PMML calls a column: the field that it stands for, or else its own name. */
export function subjectOf(name: string, { fields }: { fields: string[] }): string {
  return fields.length === 1 ? fields[0]! : name;
}
