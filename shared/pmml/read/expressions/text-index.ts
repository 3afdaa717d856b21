// TextIndex counts a term in a text. The text becomes its words, each between two delimiters, once for all terms.
import { add, call, indicator, subtract } from '../../../plan/compose';
import type { Expr } from '../../../plan/expression';
import { compilePattern, quotePattern } from '../../../plan/java-regex/java-pattern';
import { cast } from '../fields/value';
import type { Value } from '../fields/value';
import { countedText } from '../own/functions';
import type { Element } from '../xml/element';
import { EXPRESSIONS } from '../xml/vocabulary';
import { constantOf } from './arguments';
import type { Context } from './context';
import { cellOf } from './mappings';
import { checkPattern } from './text-functions';

/** Stands between words that may themselves hold spaces: the symbol for a unit separator. */
const RARE_DELIMITER = '\u241f';
/** A recursive normalisation runs this often, and a text that has not settled by then is rejected. */
const PASSES = 8;

function refuseFuzzy(element: Element): void {
  if (element.optionalNumber('maxLevenshteinDistance')) element.unsupported('a maxLevenshteinDistance above 0');
}

function normalise(text: Expr, rules: Element, caseSensitive: boolean, { scope }: Context): Expr {
  refuseFuzzy(rules);
  const flags = rules.flag('isCaseSensitive', caseSensitive) ? '' : '(?i)';
  const edits = (rules.child('InlineTable')?.all('row') ?? []).map((row) => {
    const [from, to, isPattern] = [
      cellOf(row, rules.optional('inField') ?? 'string') ?? row.invalid('The row lacks the text to replace.'),
      cellOf(row, rules.optional('outField') ?? 'stem') ?? row.invalid('The row lacks its replacement.'),
      cellOf(row, rules.optional('regexField') ?? 'regex')?.trim() === 'true',
    ];
    if (!isPattern) row.unsupported('a TextIndexNormalization row that is not a regular expression');
    return [checkPattern(flags + from, row, to), to] as const;
  });
  const pass = (before: Expr): Expr =>
    edits.reduce((expr, [from, to]) => scope.work.derive('normalised text', call('replace', expr, from, to)), before);
  if (!rules.flag('recursive')) return pass(text);
  let settled = text;
  for (let count = 0; count < PASSES; count++) settled = pass(settled);
  scope.reject(
    call('notEqual', settled, pass(settled)),
    `the text still changes after ${PASSES} rounds of normalisation`,
  );
  return settled;
}

export function readTextIndex(element: Element, context: Context): Value {
  const { work } = context.scope;
  refuseFuzzy(element);
  element.choice('countHits', ['allHits', 'bestHits'], 'allHits');
  if (!element.flag('tokenize', true)) element.unsupported('tokenize="false" on TextIndex');
  const caseSensitive = element.flag('isCaseSensitive');
  const separator = checkPattern(element.optional('wordSeparatorCharacterRE') ?? '\\s+', element);
  const separators = compilePattern(separator);
  const delimiter = 'a b'.replace(separators, '|') === 'a|b' ? ' ' : RARE_DELIMITER;
  // A word loses the punctuation at its ends, and a word of nothing else goes.
  const gap = `\\p{P}*${delimiter}[\\p{P}${delimiter}]*`;

  const name = element.required('textField');
  let text = cast(work, context.scope.resolve(name, element), 'string', element).expr;
  const counted = countedText(work, text);
  const isPlain = Object.keys(element.attributes).length === 1 && element.children.length === 1;
  if (counted && isPlain && element.children[0]!.text === 'a')
    return { expr: call('stringLength', counted), type: 'integer' };
  for (const rules of element.all('TextIndexNormalization')) text = normalise(text, rules, caseSensitive, context);
  const split = call('concat', delimiter, call('replace', text, separator, delimiter), delimiter);
  const words = work.derive(
    `words(${name})`,
    call('replace', caseSensitive ? split : call('lowercase', split), gap, delimiter),
  );

  const given = cast(work, context.read(element.oneOf(EXPRESSIONS, 'term'), context), 'string', element);
  const spelled = String(constantOf(given, 'a term', element));
  const padded = `${delimiter}${spelled.replace(separators, delimiter)}${delimiter}`;
  const term = (caseSensitive ? padded : padded.toLowerCase()).replace(compilePattern(gap), delimiter).slice(1);
  const marked = call(
    'replace',
    words,
    `${delimiter}(?=${term ? quotePattern(term) : delimiter})`,
    delimiter.repeat(2),
  );
  const count = subtract(call('stringLength', marked), work.derive(`length(${name})`, call('stringLength', words)));

  const weightings: Record<string, Value> = {
    termFrequency: { expr: count, type: 'integer' },
    binary: { expr: indicator(call('greaterThan', count, 0)), type: 'integer' },
    logarithmic: { expr: call('log10', add(1, count)), type: 'double' },
  };
  return element.pick('localTermWeights', weightings, 'termFrequency');
}
