// A home-made stage that the analyst describes with one SQL expression. `${name}` is one of the stage's parameters.
import { InputError, quote, quoteAll } from '../../../problem';
import { entryOf } from '../../../project/dictionary';
import type { Frame } from '../frame/frame';
import type { SavedStage } from '../saved/saved-stage';
import { TokenStream, tokenize } from './lexer';
import type { Token } from './lexer';
import { ExpressionParser } from './parse-expression';
import { withSqlColumn } from './sql-transformer';
import type { Node } from './syntax';
import { defineColumn } from './translate';

type Parameters = Record<string, unknown>;
type Piece = Omit<Token, 'at'>;

/** How Spark saves the doubles that JSON lacks. */
const NOT_FINITE = new Map(Object.entries({ NaN: 'NaN', Inf: 'Infinity', '-Inf': '-Infinity' }));

/** A value becomes tokens, never SQL text, so nothing in it can change the formula. */
function piecesOf(name: string, value: unknown): Piece[] {
  if (typeof value === 'number') return [{ kind: 'number', text: `${value}D` }];
  if (typeof value === 'boolean' || value === null) return [{ kind: 'word', text: String(value) }];
  if (typeof value === 'string') {
    if (/Cols?$/.test(name)) return [{ kind: 'name', text: value }];
    return [
      NOT_FINITE.has(value) ? { kind: 'number', text: `${NOT_FINITE.get(value)}D` } : { kind: 'string', text: value },
    ];
  }
  if (Array.isArray(value) && value.length && !value.some(Array.isArray)) {
    return value.flatMap((item): Piece[] => [{ kind: 'symbol', text: ',' }, ...piecesOf(name, item)]).slice(1);
  }
  throw new InputError({
    cause: `The parameter ${quote(name)} is not a number, a text, a boolean or a list of those.`,
    remedy: 'Write the value that is meant into the formula.',
  });
}

function substitute(token: Token, parameters: Parameters): Token[] {
  const { kind, text, at } = token;
  if (kind !== 'parameter') {
    if (!/\$\{\w+\}/.test(text)) return [token];
    throw new InputError({
      cause: `The formula has a parameter in quotes: ${quote(text)}.`,
      remedy: 'Leave the quotes out.',
    });
  }
  const value = entryOf(parameters, text);
  if (value !== undefined) return piecesOf(text, value).map((piece) => ({ ...piece, at }));
  throw new InputError({
    cause: `The formula uses \${${text}}, and the stage has no such parameter.`,
    remedy: `Use one that it has: ${quoteAll(Object.keys(parameters), 20) || 'there are none'}.`,
  });
}

function parseFormula(formula: string, parameters: Parameters): Node {
  const tokens = new TokenStream(
    formula,
    tokenize(formula).flatMap((token) => substitute(token, parameters)),
  );
  const node = new ExpressionParser(tokens).expression();
  return tokens.peek().kind === 'end' ? node : tokens.fail('an operator or the end of the formula');
}

/** Computes the stage's `outputCol`, or each of its `outputCols` with the input beside it as `${inputCol}`. */
export function applyFormula(frame: Frame, saved: SavedStage, formula: string): Frame {
  const columns = saved.isSet('outputCols') ? saved.columnPairs() : [{ input: undefined, output: saved.outputColumn }];
  return columns.reduce((next, { input, output }) => {
    const node = parseFormula(formula, { ...saved.parameters, ...(input && { inputCol: input }) });
    return withSqlColumn(next, frame, output, defineColumn(frame, saved, output, node));
  }, frame);
}
