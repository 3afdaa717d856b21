// Java's line ends and word boundaries, as JavaScript without the `m` flag.
import { UNICODE_WORD } from './characters';
import type { Cursor } from './cursor';

const BASE = '\\p{L}\\p{Nd}';

export function lineBreaks(cursor: Cursor): string {
  return cursor.has('d') ? '\\n' : '\\n\\r\\x85\\u2028\\u2029';
}

/** Up to Java 18, a word has letters and digits of any script, and the accents that follow them. */
function wordBoundary(cursor: Cursor): string {
  const [before, after] = cursor.has('U')
    ? [`[${UNICODE_WORD}]`, `[${UNICODE_WORD}]`]
    : [`_|[${BASE}]\\p{Mn}*`, `[_${BASE}]|(?<=[${BASE}]\\p{Mn}*)\\p{Mn}`];
  return `(?<=${before})(?!${after})|(?<!${before})(?=${after})`;
}

/** Reads a test of the position, if one comes next. */
export function anchor(cursor: Cursor): string | undefined {
  const name = cursor.take(/^(?:[$^]|\\[AzZB]|\\b(?!\{g))/)?.[0];
  if (!name) return undefined;
  const lineBreak = `[${lineBreaks(cursor)}]`;
  const outsidePair = cursor.has('d') ? '' : '(?!(?<=\\r)\\n)';
  const lastLineEnd = `${outsidePair}(?=${cursor.has('d') ? '\\n' : `(?:\\r\\n|${lineBreak})`}?$)`;
  const byName: Record<string, string> = {
    '^': cursor.has('m') ? `(?:^|(?<=${lineBreak})${outsidePair})(?!$)` : '^',
    $: cursor.has('m') ? `${outsidePair}(?=${lineBreak}|$)` : lastLineEnd,
    '\\A': '^',
    '\\z': '$',
    '\\Z': lastLineEnd,
    '\\b': `(?:${wordBoundary(cursor)})`,
    '\\B': `(?!${wordBoundary(cursor)})`,
  };
  return byName[name];
}
