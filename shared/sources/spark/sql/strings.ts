// Functions of text. Spark counts in code points, and so do regular expressions, which makes most of these a `replace`.
import { add, call, callWith, constant, when } from '../../../plan/compose';
import type { Expr } from '../../../plan/expression';
import { checkPattern, enclosePattern, quotePattern, quoteReplacement } from '../../../plan/java-regex/java-pattern';
import { coerce } from './casts';
import type { Context, Operation } from './context';
import { predicate } from './logic';
import { unsupportedSql } from './syntax';
import type { Node } from './syntax';
import { INT, STRING, typed } from './types';

type Compute = (text: Expr, rest: Node[], context: Context) => Expr;

function textOf(node: Node, context: Context): Expr {
  return coerce(context.operand(node, 'string'), STRING, context).value;
}

function fixedText(node: Node | undefined, context: Context, what: string): string {
  return node ? context.constant<string>(node, 'string', what) : '';
}

/** A function whose first argument is a text. */
function ofText(gives: 'string' | 'number', arity: Operation['arity'], compute: Compute): Operation {
  return {
    arity,
    gives,
    translate: ([first, ...rest], context) =>
      typed(gives === 'string' ? STRING : INT, compute(textOf(first!, context), rest, context)),
  };
}

const without = (text: Expr, pattern: string): Expr => call('replace', text, pattern, '');
const codePoints = (text: Expr): Expr => call('stringLength', call('replace', text, '(?s).', 'x'));

function slice(text: Expr, position: number, length = Infinity): Expr {
  if (length <= 0) return without(text, '(?s).+');
  if (position < 0) {
    const after = Math.max(0, -position - length);
    const tail = call('replace', text, `(?s)\\A.*?(.{0,${-position}})\\z`, '$1');
    return after ? without(tail, `(?s).{1,${after}}\\z`) : tail;
  }
  const taken = length < Infinity ? `{0,${length}}` : '*';
  return call('replace', text, `(?s)\\A.{0,${Math.max(0, position - 1)}}(.${taken}).*`, '$1');
}

const substring = ofText('string', [2, 3], (text, [position, length], context) =>
  slice(text, context.whole(position!, 'a position'), length && context.whole(length, 'a length')),
);

const replace = ofText('string', [2, 3], (text, [search, replacement], context) => {
  const [from, to] = [
    fixedText(search, context, 'a text to replace'),
    fixedText(replacement, context, 'a replacement'),
  ];
  return from ? call('replace', text, quotePattern(from), quoteReplacement(to)) : text;
});

const regexpReplace = ofText('string', [3, 3], (text, [search, replacement], context) => {
  const [pattern, to] = [fixedText(search, context, 'a pattern'), fixedText(replacement, context, 'a replacement')];
  checkPattern(pattern, to);
  return call('replace', text, pattern, to);
});

const regexpExtract = ofText('string', [2, 3], (text, [search, group], context) => {
  const pattern = enclosePattern(fixedText(search, context, 'a pattern'));
  const number = group ? context.whole(group, 'a group') : 1;
  if (number < 0 || number > 9) throw unsupportedSql(`the group ${number} of a regular expression`);
  checkPattern(pattern, `$${number}`);
  if (number === 0 && /\\[1-9]/.test(pattern)) throw unsupportedSql('group 0 of a pattern with a back reference');
  const wanted = number === 0 ? `(${pattern})` : pattern;
  return call('replace', text, `\\A(?:(?s:.*?)${wanted}(?s:.*)|(?s:.*))`, `$${number || 1}`);
});

const position = ofText('number', [2, 2], (text, [search], context) => {
  const pattern = quotePattern(fixedText(search, context, 'a text to find'));
  if (!pattern) return when(call('matches', text, '\\A'), 1, 1);
  return when(call('matches', text, pattern), add(codePoints(without(text, `(?s)${pattern}.*`)), 1), 0);
});

const concat: Operation = {
  arity: [1, Infinity],
  gives: 'string',
  translate(args, context) {
    const texts = args.map((arg) => textOf(arg, context));
    return typed(STRING, texts.length > 1 ? callWith('concat', texts) : texts[0]!);
  },
};

/** Passes over nulls. Every part gets a separator before it, and the first is then taken off. */
const concatWithSeparator: Operation = {
  arity: [2, Infinity],
  gives: 'string',
  translate([first, ...rest], context) {
    const separator = fixedText(first, context, 'a separator');
    const parts = rest.map((arg) => textOf(arg, context));
    const joined = parts.reduce<Expr>(
      (soFar, part) => context.share(when(context.isMissing(part), soFar, call('concat', soFar, separator, part))),
      constant('x'),
    );
    return typed(STRING, without(joined, `\\Ax${separator && `(?:${quotePattern(separator)})?`}`));
  },
};

function likePattern(like: string, escape: string): string {
  let escaping = false;
  const parts = [...like].map((char) => {
    const [isLiteral, isEscape] = [escaping, !escaping && char === escape];
    if (isLiteral && !['%', '_', escape].includes(char)) throw unsupportedSql(`${escape}${char} in a LIKE pattern`);
    escaping = isEscape;
    if (isEscape) return '';
    return isLiteral || (char !== '%' && char !== '_') ? quotePattern(char) : char === '%' ? '.*' : '.';
  });
  if (escaping) throw unsupportedSql('a LIKE pattern that ends in its escape character');
  return `(?s)\\A${parts.filter((part, at) => part !== '.*' || parts[at - 1] !== '.*').join('')}\\z`;
}

function like(ignoresCase: boolean): Operation {
  return predicate([2, 3], ([subject, second, third], context) => {
    const [text, written] = [textOf(subject!, context), fixedText(second, context, 'a LIKE pattern')];
    const escape = third ? fixedText(third, context, 'an escape character') : '\\';
    const pattern = likePattern(ignoresCase ? written.toLowerCase() : written, escape);
    return call('matches', ignoresCase ? call('lowercase', text) : text, pattern);
  });
}

function matching(patternOf: (written: string) => string): Operation {
  return predicate([2, 2], ([subject, second], context) =>
    call('matches', textOf(subject!, context), enclosePattern(patternOf(fixedText(second, context, 'a pattern')))),
  );
}

const lower = ofText('string', [1, 1], (text) => call('lowercase', text));
const upper = ofText('string', [1, 1], (text) => call('uppercase', text));
const length = ofText('number', [1, 1], codePoints);
const rlike = matching((pattern) => pattern);

export const STRINGS = {
  concat,
  concat_ws: concatWithSeparator,
  lower,
  lcase: lower,
  upper,
  ucase: upper,
  trim: ofText('string', [1, 1], (text) => without(text, '\\A +|(?<! ) +\\z')),
  ltrim: ofText('string', [1, 1], (text) => without(text, '\\A +')),
  rtrim: ofText('string', [1, 1], (text) => without(text, '(?<! ) +\\z')),
  length,
  char_length: length,
  character_length: length,
  substring,
  substr: substring,
  left: ofText('string', [2, 2], (text, [count], context) => slice(text, 1, context.whole(count!, 'a length'))),
  right: ofText('string', [2, 2], (text, [second], context) => {
    const count = context.whole(second!, 'a length');
    return slice(text, -count, count);
  }),
  instr: position,
  replace,
  regexp_replace: regexpReplace,
  regexp_extract: regexpExtract,
  like: like(false),
  ilike: like(true),
  rlike,
  regexp_like: rlike,
  contains: matching(quotePattern),
  startswith: matching((text) => `\\A${quotePattern(text)}`),
  endswith: matching((text) => `${quotePattern(text)}\\z`),
};
