import { call, callWith, coalesce, constant } from '../../../plan/compose';
import type { Expr, FunctionName } from '../../../plan/expression';
import { compilePattern, compileReplacement } from '../../../plan/java-regex/java-pattern';
import { InputError, locate, quote } from '../../../problem';
import { cast } from '../fields/value';
import type { Value } from '../fields/value';
import { plainDigits } from '../own/functions';
import type { Element } from '../xml/element';
import { constantOf } from './arguments';
import type { BuiltIn } from './arguments';
import { isKnownPresent } from './context';
import type { Context } from './context';

/** Refuses now, with its line, a pattern that the scorer could not run. */
export function checkPattern(pattern: string, at: Element, replacement = ''): string {
  try {
    compilePattern(pattern);
    compileReplacement(replacement, pattern);
    return pattern;
  } catch (error) {
    if (error instanceof InputError) throw locate(error, { place: `line ${at.line}` });
    return at.unsupported(`the regular expression ${quote(pattern)}`);
  }
}

const asText = (value: Value, at: Element, { scope }: Context): Value => cast(scope.work, value, 'string', at);
const text = (expr: Expr): Value => ({ expr, type: 'string' });

function onText(
  count: number,
  formula: (subject: Expr, rest: Value[], at: Element, context: Context) => Value,
): BuiltIn {
  return {
    count: [count, count],
    apply(args, at, context) {
      const [subject, ...rest] = args.map((arg) => asText(arg, at, context));
      return formula(subject!.expr, rest, at, context);
    },
  };
}

const changeCase = (fn: FunctionName): BuiltIn => onText(1, (subject) => text(call(fn, subject)));

export const TEXT_FUNCTIONS: Record<string, BuiltIn> = {
  lowercase: changeCase('lowercase'),
  uppercase: changeCase('uppercase'),
  trimBlanks: onText(1, (subject) => text(call('replace', subject, '(?s)^()[\\x00-\\x20]+|[\\x00-\\x20]+\\z', '$1'))),
  stringLength: onText(1, (subject) => ({ expr: call('stringLength', subject), type: 'integer' })),
  matches: onText(2, (subject, [pattern], at) => ({
    expr: call('matches', subject, checkPattern(String(constantOf(pattern!, 'a pattern', at)), at)),
    type: 'boolean',
  })),
  replace: onText(3, (subject, rest, at, { scope }) => {
    const replacement =
      rest[1]!.expr.op === 'constant'
        ? String(rest[1]!.expr.value ?? '')
        : String(constantOf(rest[1]!, 'a replacement', at));
    const pattern = checkPattern(String(constantOf(rest[0]!, 'a pattern', at)), at, replacement);
    if (subject.op === 'constant' && subject.value !== null) {
      return text(
        constant(String(subject.value).replace(compilePattern(pattern), compileReplacement(replacement, pattern))),
      );
    }
    const replaced = call('replace', subject, pattern, replacement);
    return text(plainDigits(scope.work, replaced) ?? replaced);
  }),
  substring: {
    count: [3, 3],
    apply([subject, ...rest], at, context) {
      const [start, length] = rest.map((arg) => Number(constantOf(arg, 'a position', at))) as [number, number];
      if (!Number.isInteger(start) || !Number.isInteger(length) || start < 1 || length < 0) {
        at.invalid('A substring starts at 1 or later, and its length is a whole number.');
      }
      const pattern = checkPattern(`(?s)^.{0,${start - 1}}(.{0,${length}}).*$`, at);
      return text(call('replace', asText(subject!, at, context).expr, pattern, '$1'));
    },
  },
  concat: {
    count: [1, Infinity],
    apply(args, at, context) {
      const parts = args.map((arg) => {
        const { expr } = asText(arg, at, context);
        return isKnownPresent(context, arg.expr) ? expr : coalesce(expr, '');
      });
      return text(callWith('concat', parts));
    },
  },
};
