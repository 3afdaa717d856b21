// Where a cell ends and what it says. The cutter, the detection and the tokeniser all go by these.
import type { ReadingOptions } from '../../project/data-options';
import { BACKSLASH, CR, END_OF_FILE, LF, QUOTE, SPACE, TAB } from '../text/ascii';
import type { RecordSyntax } from '../text/chunks';

export interface Dialect {
  /** The delimiter's byte. */
  delimiter: number;
  quoting: NonNullable<ReadingOptions['quoting']>;
  trim: boolean;
}

/** The position of the quote that closes the one at `open`, or -1. */
function closingQuote(bytes: Uint8Array, open: number, { quoting }: Dialect): number {
  const escape = quoting === 'backslash' ? BACKSLASH : -1;
  for (let at = open + 1; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === escape) at++;
    else if (byte === QUOTE && bytes[++at] !== QUOTE) return at - 1;
  }
  return -1;
}

function afterPadding(bytes: Uint8Array, start: number, { trim, delimiter }: Dialect): number {
  let at = start;
  if (trim && delimiter !== SPACE) while (bytes[at] === SPACE) at++;
  return at;
}

/** The position of the delimiter or line end after the cell at `start`, or -1 if the bytes run out first. */
export function cellEnd(bytes: Uint8Array, start: number, dialect: Dialect): number {
  const { delimiter } = dialect;
  let at = afterPadding(bytes, start, dialect);
  if (bytes[at] === QUOTE && dialect.quoting !== 'none') at = closingQuote(bytes, at, dialect);
  if (at < 0) return -1;
  for (; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === delimiter || byte === LF || byte === CR) return at;
  }
  return -1;
}

/** Whether the cell opens with a quote, and goes on after the closing one. */
export function isMisquoted(bytes: Uint8Array, start: number, end: number, dialect: Dialect): boolean {
  const open = afterPadding(bytes, start, dialect);
  if (bytes[open] !== QUOTE || dialect.quoting === 'none') return false;
  let after = closingQuote(bytes, open, dialect) + 1;
  while (after < end && bytes[after] === SPACE) after++;
  return after < end;
}

/** Null for an empty cell. A misquoted one, such as `"Weird Al" Yankovic`, is as written. */
export function cellText(bytes: Buffer, start: number, end: number, dialect: Dialect): string | null {
  const first = afterPadding(bytes, start, dialect);
  if (first >= end) return null;
  const quoted = bytes[first] === QUOTE && dialect.quoting !== 'none' && !isMisquoted(bytes, first, end, dialect);
  let last = end;
  if (quoted || dialect.trim) while (bytes[last - 1] === SPACE) last--;
  if (!quoted) return bytes.toString('utf8', first, last);
  const text = bytes.toString('utf8', first + 1, last - 1);
  if (dialect.quoting === 'backslash') return text.replace(/\\(["\\])|"(")/g, '$1$2') || null;
  return text.replaceAll('""', '"') || null;
}

export function isBlankLine(bytes: Uint8Array, start: number, delimiter: number): boolean {
  let byte = bytes[start];
  for (let at = start; byte !== delimiter && (byte === SPACE || byte === TAB || byte === END_OF_FILE);) {
    byte = bytes[++at];
  }
  return byte === LF || byte === CR;
}

export function recordSyntax(dialect: Dialect): RecordSyntax {
  function quotedEnd(bytes: Uint8Array, start: number): number {
    let end = cellEnd(bytes, start, dialect);
    while (bytes[end] === dialect.delimiter) end = cellEnd(bytes, end + 1, dialect);
    return end;
  }
  return {
    isBlank: (bytes, start) => isBlankLine(bytes, start, dialect.delimiter),
    ...(dialect.quoting !== 'none' && { quotedEnd }),
  };
}
