// One pass over a chunk finds every cell, and reads the plain numbers of the columns that are known to hold numbers.
import { asBuffer } from '../../as-buffer';
import { InputError } from '../../problem';
import { counted } from '../../words';
import { readNumber } from '../numbers/parse-bytes';
import { afterLineEnd, countLineEnds, CR, LF, QUOTE, SPACE } from '../text/ascii';
import { placeIn } from '../text/chunks';
import type { Chunk } from '../text/chunks';
import { cellEnd, isBlankLine, isMisquoted } from './dialect';
import type { Dialect } from './dialect';

export interface Table {
  dialect: Dialect;
  /** Per column, the byte of its decimal mark if its numbers are read in passing, or else 0. */
  marks: Uint8Array;
  /** Whether every row ends with a delimiter that the header lacks. */
  trailingDelimiter: boolean;
}

export class Tokens {
  readonly bytes: Buffer;
  /** Where each cell starts, row by row. It ends a byte before the next, so each row has one entry to spare. */
  readonly starts: Int32Array;
  readonly width: number;
  /** The first row with fewer cells than the table. */
  short: { row: number; cells: number } | undefined;
  /** Per column, whether a cell was not a plain number, and so needs a closer look. */
  readonly unfinished: Uint8Array;
  private readonly marks: Uint8Array;
  private readonly dialect: Dialect;
  private readonly trailingDelimiter: boolean;
  private readonly values: Float64Array;
  /** Where each column's numbers start in `values`. */
  private readonly bases: Int32Array;

  constructor(
    private readonly chunk: Chunk,
    { marks, dialect, trailingDelimiter }: Table,
  ) {
    this.marks = marks;
    this.dialect = dialect;
    this.trailingDelimiter = trailingDelimiter;
    this.bytes = asBuffer(chunk.bytes);
    this.width = marks.length;
    this.starts = new Int32Array(chunk.rows * (this.width + 1));
    this.unfinished = marks.map((mark) => (mark ? 0 : 1));
    // Columns a power of two apart would compete for the same lines of the processor's cache.
    const stride = chunk.rows + 8;
    let size = 0;
    this.bases = Int32Array.from(marks, (mark) => (mark ? (size += stride) - stride : -1));
    this.values = new Float64Array(size);
    this.readRows(chunk.rows);
  }

  /** A column's numbers, if they were read in passing. NaN where a cell needs a closer look. */
  numbers(column: number): Float64Array | undefined {
    const base = this.bases[column]!;
    return base < 0 ? undefined : this.values.subarray(base, base + this.chunk.rows);
  }

  placeOf(row: number): string {
    return placeIn(this.chunk, this.starts[row * (this.width + 1)]!);
  }

  private readRows(rows: number): void {
    for (let row = 0, at = 0; row < rows; row++) at = this.readRow(row, this.skipBlankLines(at));
  }

  private skipBlankLines(start: number): number {
    const { bytes } = this;
    let at = start;
    while (isBlankLine(bytes, at, this.dialect.delimiter)) {
      while (bytes[at] !== LF && bytes[at] !== CR) at++;
      at++;
    }
    return at;
  }

  /** Returns where the next row starts. */
  private readRow(row: number, start: number): number {
    const { bytes, starts, values, bases, width, marks } = this;
    const { delimiter } = this.dialect;
    const offset = row * (width + 1);
    let end = start - 1;
    let column = 0;
    do {
      const at = end + 1;
      const mark = marks[column]!;
      starts[offset + column] = at;
      if (mark === 0) end = this.textEnd(at);
      else {
        const index = bases[column]! + row;
        end = readNumber(bytes, at, mark, values, index);
        const next = bytes[end];
        if (next !== delimiter && next !== LF && next !== CR) {
          values[index] = NaN;
          this.unfinished[column] = 1;
          end = this.textEnd(at);
        }
      }
    } while (++column < width && bytes[end] === delimiter);
    starts[offset + width] = end + 1;
    if (column < width) this.padRow(row, column, end);
    return afterLineEnd(bytes, bytes[end] === delimiter ? this.endLongRow(row, end) : end);
  }

  private textEnd(start: number): number {
    const { bytes, dialect } = this;
    const end = cellEnd(bytes, start, dialect);
    const first = bytes[start];
    if ((first === QUOTE || first === SPACE) && isMisquoted(bytes, start, end, dialect)) this.checkQuotes(start, end);
    return end;
  }

  /** A stray quote that pairs up with one further down would swallow the rows between them. */
  private checkQuotes(start: number, end: number): void {
    const escaped = this.bytes.subarray(start, end).includes('\\"');
    if (!escaped && countLineEnds(this.bytes, start, end) === 0) return;
    throw new InputError({
      file: this.chunk.file,
      place: placeIn(this.chunk, start),
      cause: 'A cell opens with a quote here, and text follows the quote that closes it.',
      remedy: `Correct the quotes, or set the reading option "quoting" to "${escaped ? 'backslash' : 'none'}".`,
      need: { kind: 'reading', option: 'quoting' },
    });
  }

  private padRow(row: number, cells: number, end: number): void {
    this.short ??= { row, cells };
    for (let column = cells; column < this.width; column++) {
      this.starts[row * (this.width + 1) + column] = end + 1;
      if (this.bases[column]! >= 0) this.values[this.bases[column]! + row] = NaN;
    }
  }

  private endLongRow(row: number, lastEnd: number): number {
    const { dialect, trailingDelimiter } = this;
    let [end, cells] = [lastEnd, this.width];
    for (; this.bytes[end] === dialect.delimiter; cells++) end = cellEnd(this.bytes, end + 1, dialect);
    if (trailingDelimiter && end === lastEnd + 1) return end;
    throw new InputError({
      file: this.chunk.file,
      place: this.placeOf(row),
      cause: `This row has ${cells} cells, and the table has ${counted(this.width, 'column')}.`,
      remedy: 'Put quotes around any cell that holds the delimiter, or correct the reading option "delimiter".',
      need: { kind: 'reading', option: 'delimiter' },
    });
  }
}
