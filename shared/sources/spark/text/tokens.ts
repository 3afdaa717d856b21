import type { Expr } from '../../../plan/expression';

/** A list of words. */
export interface TokensColumn {
  kind: 'tokens';
  /** The words as one string. Missing where the list is null. */
  text: Expr;
  /** The input fields that it is computed from. */
  fields: string[];
}
