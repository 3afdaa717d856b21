// PMML engines and Spark run Java's regular expressions. These are their JavaScript equivalents.
// Whatever is not valid, or would match otherwise than in Java 17, is an InputError.
import { InputError, quote } from '../../problem';
import { Translation } from './translation';

export function compilePattern(pattern: string): RegExp {
  return new RegExp(new Translation(pattern).source, 'gu');
}

/** For `String.replace` with the compiled `pattern`. */
export function compileReplacement(replacement: string, pattern: string): string {
  const translation = new Translation(pattern);
  const refuse = (fault: string): never => {
    const cause = `The replacement ${quote(replacement)} for the regular expression ${quote(pattern)} ${fault}.`;
    throw new InputError({ cause, remedy: 'Change the replacement or the expression.' });
  };
  const translate = (_: string, literal?: string, digits?: string, name?: string): string => {
    if (literal !== undefined) return literal === '$' ? '$$' : literal;
    if (!digits && !name) refuse('has a stray $ or \\');
    const { number, rest } = translation.resolve(name, digits);
    if (number === 0) return `$&${rest}`;
    const group = translation.groups[number - 1] ?? refuse('names a group that is not there');
    return group.stale ? refuse('names a group that a repetition may skip') : `$<g${number}>${rest}`;
  };
  return replacement.replace(/\\(.)|\$(\d+)|\$\{(\w+)\}|[$\\]/gs, translate);
}

/** Call it on a pattern from a model while the Plan is built, so that scoring cannot fail. */
export function checkPattern(pattern: string, replacement = ''): void {
  compileReplacement(replacement, pattern);
}

/** The pattern as one part of a larger one. Its flags end with it. */
export function enclosePattern(pattern: string, opening = '(?:'): string {
  checkPattern(pattern);
  const leftOpen = [...pattern.matchAll(/\\Q.*?(\\E|$)|\\./gs)].at(-1)?.[1] === '';
  return `${opening}${pattern}${leftOpen ? '\\E' : ''})`;
}

/** A pattern that matches just this text. Control characters are spelt out, as XML cannot hold them all. */
export function quotePattern(text: string): string {
  return text
    .replace(/[\\^$.|?*+()[\]{}]/g, '\\$&')
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, (char) => `\\x{${char.charCodeAt(0).toString(16)}}`);
}

/** A replacement that inserts just this text. */
export function quoteReplacement(text: string): string {
  return text.replace(/[\\$]/g, '\\$&');
}
