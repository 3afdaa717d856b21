import { InputError } from '../../../problem';
import type { TokenStream } from './lexer';
import { DEEPEST_EXPRESSION, unsupportedSql } from './syntax';
import type { Node, TypeName } from './syntax';

/** From the loosest to the tightest. */
const [OR, AND, NOT, PREDICATE, COMPARISON, SUM, PRODUCT, SIGN] = [1, 2, 3, 4, 5, 6, 7, 8] as const;

const INFIX = new Map<string, number>([
  ['or', OR],
  ['and', AND],
  ...['=', '==', '!=', '<>', '<', '<=', '>', '>=', '<=>'].map((symbol) => [symbol, COMPARISON] as const),
  ...['+', '-', '||'].map((symbol) => [symbol, SUM] as const),
  ...['*', '/', '%', 'div'].map((symbol) => [symbol, PRODUCT] as const),
]);

const SPELLINGS = new Map(Object.entries({ '==': '=', '<>': '!=', '||': 'concat', regexp: 'rlike' }));
const PREDICATES = ['between', 'in', 'like', 'ilike', 'rlike', 'regexp'];
const CONSTANTS = new Map(Object.entries({ null: null, true: true, false: false }));
const NEVER_COLUMNS = ['from', 'where', 'when', 'then', 'else', 'as', 'and', 'or'];

/** Functions whose result depends on other rows, or which change the number of rows. */
const ACROSS_ROWS =
  /^(?:avg|mean|sum|count\w*|m(?:in|ax)(?:_by)?|median|mode|first|last|std\w*|var(?:iance|_\w+)|corr|covar_\w+|collect_\w+|percentile\w*|approx_\w+|(?:pos)?explode\w*|inline\w*|stack)$/;

function tooDeep(): InputError {
  return new InputError({
    cause: `The SQL nests more than ${DEEPEST_EXPRESSION} operations.`,
    remedy: 'Split the expression into several columns.',
  });
}

function depthOver(args: Node[], own = 1): number {
  const depth = own + args.reduce((deepest, arg) => Math.max(deepest, 'depth' in arg ? arg.depth : 0), 0);
  if (depth > DEEPEST_EXPRESSION) throw tooDeep();
  return depth;
}

function call(name: string, args: Node[]): Node {
  // Each choice of these lies within the one before it.
  const levels = /^(?:case|coalesce|greatest|least|concat_ws)/.test(name) ? Math.ceil(args.length / 2) : 1;
  return { kind: 'call', name: SPELLINGS.get(name) ?? name, args, depth: depthOver(args, levels) };
}

export class ExpressionParser {
  private depth = 0;

  /** `tables` may qualify a column. */
  constructor(
    private readonly tokens: TokenStream,
    private readonly tables: string[] = [],
  ) {}

  expression(loosest: number = OR): Node {
    if (++this.depth > DEEPEST_EXPRESSION) throw tooDeep();
    let node = this.prefixed();
    for (;;) {
      const operator = this.tokens.keyword();
      const strength = INFIX.get(operator);
      if (strength !== undefined && strength >= loosest) {
        this.tokens.next();
        node = call(operator, [node, this.expression(strength + 1)]);
        continue;
      }
      if (['&', '|', '^', '<<', '>>', '->'].includes(operator)) throw unsupportedSql(`the operator ${operator}`);
      const predicate = loosest <= PREDICATE ? this.predicate(node) : undefined;
      if (!predicate) break;
      node = predicate;
    }
    this.depth--;
    return node;
  }

  private prefixed(): Node {
    const { tokens } = this;
    if (tokens.take('not') || tokens.take('!')) return call('not', [this.expression(NOT)]);
    if (tokens.take('+')) return call('positive', [this.expression(SIGN)]);
    if (!tokens.take('-')) return this.suffixed(this.primary());
    const { kind, text } = tokens.peek();
    if (kind !== 'number' || text.startsWith('-')) return call('negative', [this.expression(SIGN)]);
    return this.suffixed({ kind: 'number', text: `-${tokens.next().text}` });
  }

  private suffixed(primary: Node): Node {
    const { tokens } = this;
    for (let node = primary; ;) {
      if (tokens.take('::')) node = this.castOf(node, false);
      else if (tokens.take('.')) node = { kind: 'unsupported', what: `the nested field .${tokens.name()}` };
      else if (tokens.take('[')) {
        this.closedBy(']', this.expression());
        node = { kind: 'unsupported', what: 'an element of an array or a map' };
      } else return node;
    }
  }

  private predicate(subject: Node): Node | undefined {
    const { tokens } = this;
    const isTest = tokens.take('is');
    if (!isTest && !PREDICATES.includes(tokens.keyword(tokens.keyword() === 'not' ? 1 : 0))) return undefined;
    const negated = tokens.take('not');
    const test = isTest ? this.identity(subject) : this.membership(subject, tokens.next().text.toLowerCase());
    return negated ? call('not', [test]) : test;
  }

  private identity(subject: Node): Node {
    const { tokens } = this;
    if (tokens.take('null') || tokens.take('unknown')) return call('isnull', [subject]);
    if (tokens.take('distinct', 'from')) return call('not', [call('<=>', [subject, this.expression(COMPARISON)])]);
    if (!CONSTANTS.has(tokens.keyword())) tokens.fail('NULL, TRUE, FALSE or DISTINCT FROM');
    return call('<=>', [subject, this.primary()]);
  }

  private membership(subject: Node, name: string): Node {
    const { tokens } = this;
    if (name === 'in') {
      tokens.expect('(');
      return call(name, [subject, ...this.closedBy(')', this.expressions())]);
    }
    const args = [subject, this.expression(COMPARISON)];
    if (name === 'between') tokens.expect('and');
    if (name === 'between' || tokens.take('escape')) args.push(this.expression(COMPARISON));
    return call(name, args);
  }

  private primary(): Node {
    const { tokens } = this;
    const [{ kind }, word] = [tokens.peek(), tokens.keyword()];
    if (kind === 'number') return { kind, text: tokens.next().text };
    if (kind === 'string') return { kind: 'constant', value: this.strings() };
    if (tokens.take('(')) return this.closedBy(')', this.expression());
    if (tokens.take('case')) return this.choices();
    if (word === 'select') throw unsupportedSql('a subquery');
    if ((kind !== 'word' && kind !== 'name') || NEVER_COLUMNS.includes(word)) tokens.fail('a value');
    const name = tokens.next().text;
    if (CONSTANTS.has(word)) return { kind: 'constant', value: CONSTANTS.get(word)! };
    if (tokens.take('(')) return this.application(name.toLowerCase());
    if (['interval', 'date', 'timestamp', 'x'].includes(word) && ['string', 'number'].includes(tokens.peek().kind)) {
      throw unsupportedSql(`a literal of the kind ${word.toUpperCase()}`);
    }
    if (/^current_(?:date|timestamp|user)$/.test(word)) return { kind: 'unsupported', what: word.toUpperCase() };
    const qualified = this.tables.includes(name.toLowerCase()) && tokens.take('.');
    return { kind: 'column', name: qualified ? tokens.name() : name };
  }

  private strings(): string {
    let text = '';
    while (this.tokens.peek().kind === 'string') text += this.tokens.next().text;
    return text;
  }

  /** `case` takes conditions and results in turn, then any ELSE. `case of` has its subject before them. */
  private choices(): Node {
    const { tokens } = this;
    const args = tokens.keyword() === 'when' ? [] : [this.expression()];
    const name = args.length ? 'case of' : 'case';
    tokens.expect('when');
    do args.push(this.closedBy('then', this.expression()), this.expression());
    while (tokens.take('when'));
    if (tokens.take('else')) args.push(this.expression());
    return this.closedBy('end', call(name, args));
  }

  private application(name: string): Node {
    const { tokens } = this;
    if (ACROSS_ROWS.test(name)) throw unsupportedSql(`${name.toUpperCase()}, a function that works across rows`);
    if (name === 'cast' || name === 'try_cast') {
      return this.closedBy(')', this.castOf(this.closedBy('as', this.expression()), name === 'try_cast'));
    }
    const args = tokens.keyword() === ')' ? [] : this.expressions();
    for (const word of name.startsWith('substr') ? ['from', 'for'] : [])
      if (tokens.take(word)) args.push(this.expression());
    tokens.expect(')');
    if (tokens.take('over')) throw unsupportedSql(`${name.toUpperCase()} OVER a window of rows`);
    return call(name, args);
  }

  private castOf(value: Node, lenient: boolean): Node {
    const { tokens } = this;
    const to: TypeName = { name: tokens.name().toLowerCase(), sizes: [] };
    const size = (): number => (/^\d+$/.test(tokens.peek().text) ? Number(tokens.next().text) : tokens.fail('a size'));
    if (tokens.take('(')) to.sizes = this.closedBy(')', tokens.list(size));
    return { kind: 'cast', to, lenient, args: [value], depth: depthOver([value]) };
  }

  private expressions(): Node[] {
    return this.tokens.list(() => this.expression());
  }

  private closedBy<T>(keyword: string, parsed: T): T {
    this.tokens.expect(keyword);
    return parsed;
  }
}
