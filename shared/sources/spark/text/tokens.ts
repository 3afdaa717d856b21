// PMML has no lists, so a list of tokens is one string: a separator, then each token with a separator after it.
// That carries empty tokens, and tokens with spaces, such as n-grams.
import { call, subtract } from '../../../plan/compose';
import type { Expr } from '../../../plan/expression';
import { quotePattern } from '../../../plan/java-regex/java-pattern';
import { InputError, quote } from '../../../problem';

export const SEPARATOR = '␟';
/** Marks the start of a match while a text is tokenized. */
export const OPENER = '␝';
/** Takes the place of the other two in a row's text. All three are symbols, so patterns treat them alike. */
export const STAND_IN = '␞';
/** Matches a character of a token. */
export const INSIDE = `[^${SEPARATOR}]`;

export interface TokensColumn {
  kind: 'tokens';
  /** The list as one string. Never missing: a tokenizer rejects the row of a null text. */
  text: Expr;
  /** Whether the tokens are known to be in lower case. */
  lowerCase: boolean;
  /** The input fields that it is computed from. */
  fields: string[];
}

export function refuseReserved(text: string): void {
  if (![SEPARATOR, OPENER, STAND_IN].some((symbol) => text.includes(symbol))) return;
  throw new InputError({
    cause: `${quote(text)} has one of the symbols ${OPENER} ${STAND_IN} ${SEPARATOR}, which Modelport keeps for marking tokens.`,
    remedy: 'Remove these symbols from the texts, and train the model again.',
  });
}

/** A pattern for exactly this token. */
export function tokenPattern(token: string): string {
  refuseReserved(token);
  return quotePattern(token);
}

/** Drops the tokens that match a pattern in full. */
export function withoutTokens(text: Expr, pattern: string): Expr {
  return call('replace', text, `${SEPARATOR}${pattern}(?=${SEPARATOR})`, '');
}

/** Counts the tokens that match a pattern in full, by how much the text grows when each gets a second separator. */
export function countTokens(text: Expr, length: Expr, pattern: string): Expr {
  const marked = call('replace', text, `${SEPARATOR}(?=${pattern}${SEPARATOR})`, SEPARATOR + SEPARATOR);
  return subtract(call('stringLength', marked), length);
}
