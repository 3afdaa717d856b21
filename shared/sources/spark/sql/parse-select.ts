import { TokenStream, tokenize } from './lexer';
import type { Token } from './lexer';
import { ExpressionParser } from './parse-expression';
import { unsupportedSql } from './syntax';
import type { Select } from './syntax';

const INPUT = '__this__';

/** By their first word. */
const CLAUSES = new Map([
  ...['join', 'inner', 'left', 'right', 'full', 'cross', 'natural', 'semi', 'anti', ','].map(
    (word) => [word, 'a JOIN'] as const,
  ),
  ...['group', 'order', 'sort', 'cluster', 'distribute'].map((word) => [word, `${word.toUpperCase()} BY`] as const),
  ...'with distinct having limit offset union intersect except minus window lateral pivot unpivot tablesample'
    .split(' ')
    .map((word) => [word, word.toUpperCase()] as const),
]);

function refuseClause(tokens: TokenStream): void {
  const clause = CLAUSES.get(tokens.keyword());
  const remedy = 'PMML scores each row on its own. Do this before the pipeline, and save the pipeline without it.';
  if (clause) throw unsupportedSql(clause, remedy);
}

/** The names that the input goes by. They are needed before the FROM clause is reached. */
function tableNames(tokens: Token[]): string[] {
  const words = tokens.map(({ text }) => text.toLowerCase());
  const at = words.findIndex((word, index) => word === INPUT && words[index - 1] === 'from');
  return [INPUT, words[at + (words[at + 1] === 'as' ? 2 : 1)] ?? INPUT];
}

function alias(tokens: TokenStream): string | undefined {
  if (tokens.take('as')) return tokens.name();
  const isName = ['word', 'name'].includes(tokens.peek().kind) && !['from', 'where'].includes(tokens.keyword());
  return isName ? tokens.name() : undefined;
}

function takeStar(tokens: TokenStream, tables: string[]): boolean {
  const found = tokens.take('*') || tables.some((table) => tokens.take(table, '.', '*'));
  if (found && tokens.keyword() === 'except') throw unsupportedSql('* EXCEPT', 'List the columns to keep.');
  return found;
}

function readFrom(tokens: TokenStream): void {
  tokens.expect('from');
  if (tokens.keyword() === '(') throw unsupportedSql('a subquery', 'Use one SQLTransformer for each SELECT.');
  if (!tokens.take(INPUT)) throw unsupportedSql(`the table ${tokens.name()} in place of __THIS__`);
  refuseClause(tokens);
  alias(tokens);
  refuseClause(tokens);
}

export function parseSelect(sql: string): Select {
  const list = tokenize(sql);
  const [tokens, tables] = [new TokenStream(sql, list), tableNames(list)];
  const parser = new ExpressionParser(tokens, tables);
  const select: Select = { star: false, items: [] };
  refuseClause(tokens);
  tokens.expect('select');
  if (tokens.keyword() === 'distinct') refuseClause(tokens);
  tokens.take('all');
  do {
    if (takeStar(tokens, tables)) select.star = true;
    else select.items.push({ value: parser.expression(), alias: alias(tokens) });
  } while (tokens.take(','));
  readFrom(tokens);
  if (tokens.take('where')) select.where = parser.expression();
  refuseClause(tokens);
  tokens.take(';');
  return tokens.peek().kind === 'end' ? select : tokens.fail('the end of the statement');
}
