import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../problem';
import { checkPattern, compilePattern, compileReplacement } from './java-pattern';
import { enclosePattern, quotePattern, quoteReplacement } from './java-pattern';

const { texts, records } = JSON.parse(readFileSync('e2e/fixtures/sql/java-patterns.json', 'utf8')) as {
  texts: string[];
  records: [pattern: string, replacement: string, results: string[] | null][];
};

function replaceAll(text: string, pattern: string, replacement: string): string {
  return text.replace(compilePattern(pattern), compileReplacement(replacement, pattern));
}

describe('Java patterns', () => {
  it.each(records.filter(([, , results]) => results))('replace %s by %s as Java does', (pattern, by, results) => {
    expect(texts.map((text) => replaceAll(text, pattern, by))).toEqual(results);
    expect(texts.map((text) => replaceAll(text, enclosePattern(pattern), by))).toEqual(results);
  });

  it.each(records.filter(([, , results]) => !results))('refuse %s with %s, as Java does', (pattern, by) => {
    expect(() => checkPattern(pattern, by)).toThrow(InputError);
  });

  it.each(['\\G', '\\X', '(?x)a b', '(?iu)é', '(a)?\\1', '(a*|b)*', '\\p{InGreek}', '(?<=(a))b', '('.repeat(5000)])(
    'refuse what JavaScript would match otherwise (%#)',
    (pattern) => expect(() => checkPattern(pattern)).toThrow(/cannot match as Java does/),
  );

  it('refuse to insert a group that Java would remember from an earlier round', () => {
    expect(() => checkPattern('(?:(a)|b)+', '$1')).toThrow(/may skip/);
  });

  it('quote any text', () => {
    const text = fc.string({ unit: fc.constantFrom(...'\\$^.[]{}()|*+?QE1&\0\n😀'), minLength: 1 });
    const property = fc.property(text, text, (from, to) => {
      expect(replaceAll(`<${from}>`, quotePattern(from), quoteReplacement(to))).toBe(`<${to}>`);
    });
    fc.assert(property, { seed: 1 });
  });

  it('are either compiled or refused', () => {
    const unit = fc.constantFrom(...'\\[]()^$|*+?{}-&,<>=!:.abkpQEi12', '(?', '(?<a>', '\\p{L}', '{1,2}', '&&');
    const property = fc.property(fc.string({ unit, maxLength: 12 }), (pattern) => {
      try {
        compilePattern(pattern);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 5000 });
  });
});
