import type { Expr } from '../../../plan/expression';
import type { FieldType } from '../../../plan/plan';
import type { Known } from '../../../plan/presence';
import type { Scope } from '../fields/scope';
import type { Value } from '../fields/value';
import type { Element } from '../xml/element';

/** Where an expression stands. */
export interface Context {
  scope: Scope;
  /** Reads an expression within this one. */
  read: (element: Element, context: Context) => Value;
  /** The type of the field that the expression defines, for a table that does not declare its own. */
  expected?: FieldType;
  /** Values that an enclosing `if` has found to be there. */
  present: Known;
  /** The document's functions that are being unfolded. */
  calling: string[];
}

export function isKnownPresent({ scope: { work }, present }: Context, expr: Expr): boolean {
  return work.isAlwaysPresent(expr, present);
}
