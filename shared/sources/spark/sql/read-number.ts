// PMML has no function that reads a number from a text, so this does it a digit at a time.
import { range } from '../../../lists';
import { call, divide, lookup, multiply, not, sum, when } from '../../../plan/compose';
import type { Expr } from '../../../plan/expression';
import type { Context } from './context';

/** So many digits make an exact double, and one division then rounds as a parser does. */
const MOST_DIGITS = 15;

const PLAIN = '(?:\\d+\\.?\\d*|\\.\\d+)';
/** What Spark may take for a number, by the type that it casts to. */
const FORMS = {
  whole: '\\d+',
  plain: '\\d*\\.?\\d*(?<=[\\d.])',
  any: `(?i:${PLAIN}(?:e[+-]?\\d+)?[df]?|0x.*p.*|nan|inf(?:inity)?)`,
};

export function trimmed(text: Expr): Expr {
  return call('replace', text, '\\A[\\x00-\\x20]+|[\\x00-\\x20]+\\z', '');
}

function magnitude(text: Expr, context: Context): Expr {
  const padded = context.share(call('concat', '0'.repeat(MOST_DIGITS), call('replace', text, '\\D', '')));
  const digits = range(10).map((digit): [string, number] => [String(digit), digit]);
  const powers = range(MOST_DIGITS + 1).map((places): [number, number] => [places, Number(`1e${places}`)]);
  const terms = range(MOST_DIGITS).map((place) =>
    multiply(lookup(call('replace', padded, `\\A.*(.).{${place}}\\z`, '$1'), digits), powers[place]![1]),
  );
  const places = context.share(call('stringLength', call('replace', text, '\\A[^.]*\\.?', '')));
  return divide(sum(terms), lookup(places, powers));
}

/** Missing where the text is no number. A row whose number is not written plainly is rejected. */
export function readNumber(written: Expr, form: keyof typeof FORMS, context: Context): Expr {
  const text = context.share(trimmed(written));
  const isNumber = context.share(call('matches', text, `\\A[+-]?${FORMS[form]}\\z`));
  const isPlain = call('matches', text, `\\A(?!(?:\\D*\\d){${MOST_DIGITS + 1}})[+-]?${PLAIN}\\z`);
  context.reject(
    call('and', isNumber, not(isPlain)),
    `PMML can read only plain numbers of up to ${MOST_DIGITS} digits from a text`,
  );
  const sign = when(call('matches', text, '\\A-'), -1, 1);
  return context.share(when(isNumber, multiply(sign, magnitude(text, context))));
}
