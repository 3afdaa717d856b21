// Tries each way of reading the top of the file, and keeps the one that makes a table of it.
import type { ReadingOptions } from '../../project/data-options';
import { parseBoolean, styleOf } from '../numbers/parse-text';
import { commonWidth, isNoValue } from '../table/layout';
import { afterLineEnd, countLineEnds, CR, LF, QUOTE, SPACE } from '../text/ascii';
import { cellEnd, cellText, isBlankLine, isMisquoted } from './dialect';
import type { Dialect } from './dialect';

/** On a tie the rarer sign wins: `1,5;2,5` has as steady a count of commas as of semicolons. */
const CANDIDATES = ['\x01', '\t', ';', '|', ','];
const MOST_RECORDS = 200;

export interface TextRecord {
  /** The number of lines above it. */
  line: number;
  /** Where each cell starts, and where one more would. */
  starts: number[];
}

/** The first whole records after `skip` lines. */
export function firstRecords(bytes: Buffer, skip: number, dialect: Dialect): TextRecord[] {
  const records: TextRecord[] = [];
  for (let at = 0, line = 0; records.length < MOST_RECORDS;) {
    const starts = [at];
    const reading = line < skip ? { ...dialect, quoting: 'none' as const } : dialect;
    let end: number;
    do {
      end = cellEnd(bytes, starts.at(-1)!, reading);
      starts.push(end + 1);
    } while (bytes[end] === dialect.delimiter);
    if (end < 0) break;
    if (line >= skip && !isBlankLine(bytes, at, dialect.delimiter)) records.push({ line, starts });
    line += 1 + countLineEnds(bytes, at, end);
    at = afterLineEnd(bytes, end);
  }
  return records;
}

function mapCells<T>({ starts }: TextRecord, read: (start: number, end: number) => T): T[] {
  return starts.slice(1).map((next, cell) => read(starts[cell]!, next - 1));
}

export function recordTexts(bytes: Buffer, record: TextRecord, dialect: Dialect): (string | null)[] {
  return mapCells(record, (start, end) => cellText(bytes, start, end, dialect));
}

/** Whether a space follows every delimiter, those before an empty or quoted cell aside. The header may differ. */
function isSpaced(bytes: Buffer, records: TextRecord[], delimiter: number): boolean {
  const rows = records.filter(({ starts }) => starts.length > 2);
  const firstBytes = rows
    .slice(rows.length > 1 ? 1 : 0)
    .flatMap(({ starts }) => starts.slice(1, -1).map((start) => bytes[start]))
    .filter((byte) => byte !== delimiter && byte !== LF && byte !== CR && byte !== QUOTE);
  return firstBytes.length > 0 && firstBytes.every((byte) => byte === SPACE);
}

interface Attempt {
  dialect: Dialect;
  /** The number of records that agree on a width of more than one cell. */
  agreeing: number;
  misquoted: number;
}

function attempt(bytes: Buffer, skip: number, dialect: Dialect): Attempt {
  const records = firstRecords(bytes, skip, dialect);
  const widths = records.map(({ starts }) => starts.length - 1);
  const { width, count } = commonWidth(widths.filter((cells) => cells > 1));
  const undivided = widths.slice(widths.indexOf(width)).filter((cells) => cells === 1).length;
  const misquoted = records.filter((record) =>
    mapCells(record, (start, end) => isMisquoted(bytes, start, end, dialect)).includes(true),
  );
  const isLoneNumber = ({ starts }: TextRecord): boolean =>
    styleOf(bytes.toString('utf8', starts[0], Math.min(starts.at(-1)! - 1, starts[0]! + 64))) !== 'none';
  // One column of numbers with decimal commas, under its name.
  const oneColumn = widths[0] === 1 && records.slice(1).every(isLoneNumber);
  return { dialect, agreeing: count > undivided && !oneColumn ? count : 0, misquoted: misquoted.length };
}

function bestWith(bytes: Buffer, skip: number, delimiter: number, chosen: ReadingOptions): Attempt {
  const quoting = chosen.quoting ?? 'doubled';
  const spaced = { delimiter, quoting, trim: true };
  const trim = chosen.trim ?? isSpaced(bytes, firstRecords(bytes, skip, spaced), delimiter);
  const usual = attempt(bytes, skip, { delimiter, quoting, trim });
  if (chosen.quoting || !bytes.includes('\\"')) return usual;
  const escaped = attempt(bytes, skip, { delimiter, quoting: 'backslash', trim });
  const better = escaped.agreeing - usual.agreeing || usual.misquoted - escaped.misquoted;
  return better > 0 ? escaped : usual;
}

/**
 * Whether this is a table from NumPy's `savetxt` or R's `write.table`. One column of prose has spaces too, so every
 * row must be as wide as the header, R's row names aside, and hold no unquoted words.
 */
function isSpaceSeparated(bytes: Buffer, skip: number, dialect: Dialect): boolean {
  const [first = [], ...rows] = firstRecords(bytes, skip, dialect).map((record) =>
    mapCells(record, (start, end) => bytes.toString('latin1', start, Math.min(end, start + 64))),
  );
  const isValue = (cell: string): boolean =>
    cell.startsWith('"') || styleOf(cell) !== 'none' || parseBoolean(cell) !== undefined || isNoValue(cell);
  const isGrouped = (row: string[]): boolean => styleOf(row.join(' ')) !== 'none';
  const width = rows[0]?.length ?? 0;
  const fitsHeader = width === first.length || (width === first.length + 1 && rows[0]![0]!.startsWith('"'));
  return (
    width > 1 && fitsHeader && rows.every((row) => row.length === width && row.every(isValue)) && !rows.every(isGrouped)
  );
}

/** Also returns the number of lines that come before anything that could be the table. */
export function detectDialect(bytes: Buffer, chosen: ReadingOptions): { dialect: Dialect; skip: number } {
  const named = /^"?sep=([ -~\t])"?[,;\t]*[\r\n]/i.exec(bytes.toString('latin1', 0, 4096))?.[1];
  const skip = Math.max(chosen.skip ?? 0, named ? 1 : 0);
  const given = chosen.delimiter ?? named;
  const candidates = given ? [given] : CANDIDATES.filter((sign) => sign === ',' || bytes.includes(sign));
  const attempts = candidates.map((sign) => bestWith(bytes, skip, sign.charCodeAt(0), chosen));
  const best = attempts.reduce((leader, other) => (other.agreeing > leader.agreeing ? other : leader));
  if (given || best.agreeing > 0) return { dialect: best.dialect, skip };
  const spaced = bestWith(bytes, skip, SPACE, { ...chosen, trim: false }).dialect;
  if (isSpaceSeparated(bytes, skip, spaced)) return { dialect: spaced, skip };
  // A single column: any delimiter will do that does not divide it.
  const unused = [...CANDIDATES].reverse().find((sign) => !bytes.includes(sign)) ?? ',';
  return { dialect: { ...best.dialect, delimiter: unused.charCodeAt(0) }, skip };
}
