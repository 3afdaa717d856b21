import { InputError, quote } from '../../../problem';
import { unsupportedSql } from './syntax';

export interface Token {
  /** A `word` may be a keyword. A `name` was in backquotes, and never is. A `parameter` is `${text}`. */
  kind: 'word' | 'name' | 'number' | 'string' | 'symbol' | 'parameter' | 'end';
  text: string;
  /** Its offset in the SQL. */
  at: number;
}

const ESCAPES = new Map(
  Object.entries({ 0: '\0', b: '\b', n: '\n', r: '\r', t: '\t', Z: '\x1a', '%': '\\%', _: '\\_' }),
);

function unescape(body: string): string {
  return body.replace(/\\(u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|[01][0-7]{2}|.)/gs, (_, code: string) => {
    if (code.length === 1) return ESCAPES.get(code) ?? code;
    return String.fromCodePoint(code.length === 3 ? parseInt(code, 8) : parseInt(code.slice(1), 16));
  });
}

function quotedText(written: string): string {
  return unescape(written.slice(1, -1));
}

const RULES: [Token['kind'] | 'space', RegExp, read?: (written: string) => string][] = [
  ['space', /\s+|--[^\r\n]*|\/\*(?:(?!\/\*).)*?\*\//sy],
  ['string', /r(?:'[^']*'|"[^"]*")/iy, (written) => written.slice(2, -1)],
  ['string', /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"/sy, quotedText],
  ['name', /`(?:[^`]|``)*`/y, (written) => written.slice(1, -1).replaceAll('``', '`')],
  ['number', /(?:\d+[lsy]|(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?(?:bd|[df])?)(?![\w.])/iy],
  ['word', /[\p{L}\w]+/uy],
  ['parameter', /\$\{\w+\}/y, (written) => written.slice(2, -1)],
  ['symbol', /<=>|<>|<<|>>|->|[<>=!]=|\|\||::|(?!\/\*)[-+*/%<>=!(),.;[\]&|^~]/y],
];

function syntaxError(sql: string, at: number, expected: string): InputError {
  const where = at < sql.length ? `at ${quote(sql.slice(at, at + 30).trim())}` : 'at its end';
  return new InputError({
    cause: `Modelport cannot read the SQL ${where}: it expects ${expected}.`,
    remedy: 'Keep to the SQL in docs/sql.md.',
  });
}

export function tokenize(sql: string): Token[] {
  const tokens: Token[] = [];
  for (let at = 0; at < sql.length;) {
    const rule = RULES.find(([, pattern]) => {
      pattern.lastIndex = at;
      return pattern.test(sql);
    });
    if (!rule) throw syntaxError(sql, at, 'a name, a number, an operator, or a quote or comment that is closed');
    const [kind, { lastIndex: end }, read] = rule;
    const written = sql.slice(at, end);
    if (kind === 'string' && sql[end] === sql[end - 1]) {
      throw unsupportedSql('a doubled quote, whose meaning differs between versions of Spark', 'Use a backslash.');
    }
    if (kind !== 'space') tokens.push({ kind, text: read?.(written) ?? written, at });
    at = end;
  }
  return tokens;
}

export class TokenStream {
  private position = 0;

  constructor(
    private readonly sql: string,
    private readonly tokens = tokenize(sql),
  ) {}

  peek(ahead = 0): Token {
    return this.tokens[this.position + ahead] ?? { kind: 'end', text: '', at: this.sql.length };
  }

  /** The keyword or symbol that comes next, in lower case. Empty for any other token. */
  keyword(ahead = 0): string {
    const { kind, text } = this.peek(ahead);
    return kind === 'word' || kind === 'symbol' ? text.toLowerCase() : '';
  }

  next(): Token {
    const token = this.peek();
    this.position++;
    return token;
  }

  /** Moves past these keywords if they all come next. */
  take(...keywords: string[]): boolean {
    const found = keywords.every((keyword, ahead) => this.keyword(ahead) === keyword);
    if (found) this.position += keywords.length;
    return found;
  }

  expect(keyword: string): void {
    if (!this.take(keyword)) this.fail(quote(keyword.toUpperCase()));
  }

  name(): string {
    return ['word', 'name'].includes(this.peek().kind) ? this.next().text : this.fail('a name');
  }

  list<T>(item: () => T): T[] {
    const items = [item()];
    while (this.take(',')) items.push(item());
    return items;
  }

  fail(expected: string): never {
    throw syntaxError(this.sql, this.peek().at, expected);
  }
}
