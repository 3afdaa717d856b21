import { columnwise } from '../stage';
import type { StageReader } from '../stage';
import { tokenPattern, withoutTokens } from './tokens';

/** Capitals that are not the upper case of their own lower case, as Kelvin's K is not, or are so only in Turkish. */
const ODD_CAPITALS = [...'\u212a\u212b\u2126\u1e9e\u03f4\u0130\u01c5\u01c8\u01cb\u01f2'];

function lowerCaseIn(locale: string): (word: string) => string {
  const language = /^(tr|az|lt)(?![a-z])/i.exec(locale)?.[1];
  return (word) => (language ? word.toLocaleLowerCase(language) : word.toLowerCase());
}

/** A pattern for every spelling that `lower` turns into the word. Java's `(?i)` would know only ASCII. */
function inAnyCase(word: string, lower: (word: string) => string): string {
  const letters = [...word];
  const patterns = letters.map((letter, at) => {
    const fits = (capital: string): boolean =>
      capital !== letter && lower([...letters.slice(0, at), capital, ...letters.slice(at + 1)].join('')) === word;
    const capitals = [letter.toUpperCase(), ...ODD_CAPITALS].filter(fits);
    return capitals.length ? `[${letter}${capitals.join('')}]` : tokenPattern(letter);
  });
  return patterns.join('');
}

export const stopWordsRemover: StageReader = (saved) => {
  const [pairs, words] = [saved.columnPairs(), saved.texts('stopWords')];
  const caseSensitive = saved.flag('caseSensitive', false);
  const lower = lowerCaseIn(saved.text('locale', 'en'));
  const distinct = [...new Set(caseSensitive ? words : words.map(lower))];
  return columnwise(pairs, (frame, { input, output }) => {
    const tokens = frame.tokens(input);
    if (!distinct.length) return tokens;
    const asTheyAre = caseSensitive || tokens.lowerCase;
    const patterns = distinct.map((word) => (asTheyAre ? tokenPattern(word) : inAnyCase(word, lower)));
    return { ...tokens, text: frame.scope.derive(output, withoutTokens(tokens.text, `(?:${patterns.join('|')})`)) };
  });
};
