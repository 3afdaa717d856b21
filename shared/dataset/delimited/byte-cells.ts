// A column of a tokenised chunk. Strings are made only of the cells that need one.
import type { Cells, CodedText } from '../dataset';
import { StyledReader } from '../numbers/number-style';
import type { StyledColumn } from '../numbers/number-style';
import { readNumber } from '../numbers/parse-bytes';
import { QUOTE, SPACE } from '../text/ascii';
import { cellText } from './dialect';
import type { Dialect } from './dialect';
import type { Tokens } from './tokenise';

function sameBytes(bytes: Uint8Array, first: number, second: number, length: number): boolean {
  for (let at = 0; at < length; at++) if (bytes[first + at] !== bytes[second + at]) return false;
  return true;
}

export class ByteCells implements Cells {
  private cachedNumbers: Float64Array | undefined;
  private cachedCodes: CodedText | undefined;
  private readonly length: number;
  readonly onlyNumbers: boolean;

  constructor(
    private readonly tokens: Tokens,
    private readonly index: number,
    private readonly column: StyledColumn,
    private readonly dialect: Dialect,
  ) {
    this.length = tokens.starts.length / (tokens.width + 1);
    this.onlyNumbers = !tokens.unfinished[index];
  }

  text(row: number): string | null {
    return cellText(this.tokens.bytes, this.start(row), this.end(row), this.dialect);
  }

  numbers(): Float64Array {
    return (this.cachedNumbers ??= this.readNumbers());
  }

  coded(): CodedText {
    return (this.cachedCodes ??= this.code());
  }

  private start(row: number): number {
    return this.tokens.starts[row * (this.tokens.width + 1) + this.index]!;
  }

  private end(row: number): number {
    return this.tokens.starts[row * (this.tokens.width + 1) + this.index + 1]! - 1;
  }

  private readNumbers(): Float64Array {
    const numbers = this.tokens.numbers(this.index) ?? new Float64Array(this.length).fill(NaN);
    if (this.onlyNumbers) return numbers;
    const reader = new StyledReader(this.column, this.length, (row) => this.text(row));
    const mark = this.column.style.mark.charCodeAt(0);
    for (let row = 0; row < numbers.length; row++) {
      if (Number.isNaN(numbers[row]) && this.start(row) < this.end(row) && !this.readWrapped(row, mark, numbers)) {
        // The reader may throw, and must then find the cell unread when it is asked again.
        numbers[row] = NaN;
        numbers[row] = reader.read(row);
      }
    }
    return numbers;
  }

  /** Reads a plain number that has spaces or quotes around it. */
  private readWrapped(row: number, mark: number, numbers: Float64Array): boolean {
    const { bytes } = this.tokens;
    let [start, end] = [this.start(row), this.end(row)];
    if (this.dialect.trim) while (start < end && bytes[start] === SPACE) start++;
    if (bytes[start] === QUOTE && bytes[end - 1] === QUOTE && this.dialect.quoting !== 'none') {
      start++;
      end--;
    }
    return readNumber(bytes, start, mark, numbers, row) === end;
  }

  /** Finds equal cells by a hash of their bytes, and decodes only the first of each. */
  private code(): CodedText {
    const { bytes } = this.tokens;
    const codes = new Int32Array(this.length);
    const known = new Map<string, number>();
    const bits = 33 - Math.clz32(this.length);
    const firstRows = new Int32Array(1 << bits).fill(-1);
    for (let row = 0; row < codes.length; row++) {
      const start = this.start(row);
      const size = Math.max(0, this.end(row) - start);
      let hash = size;
      for (let at = start; at < start + size; at++) hash = Math.imul(hash ^ bytes[at]!, 0x01000193);
      let slot = Math.imul(hash, 0x9e3779b1) >>> (32 - bits);
      let twin = firstRows[slot]!;
      while (twin >= 0 && !this.hasBytes(twin, start, size)) {
        slot = (slot + 1) & (firstRows.length - 1);
        twin = firstRows[slot]!;
      }
      if (twin >= 0) codes[row] = codes[twin]!;
      else {
        firstRows[slot] = row;
        // Cells of different bytes can still say the same, as `a` and `"a"` do.
        const text = this.text(row);
        if (text !== null && !known.has(text)) known.set(text, known.size);
        codes[row] = text === null ? -1 : known.get(text)!;
      }
    }
    return { codes, texts: [...known.keys()] };
  }

  private hasBytes(row: number, start: number, size: number): boolean {
    const own = this.start(row);
    return Math.max(0, this.end(row) - own) === size && sameBytes(this.tokens.bytes, own, start, size);
  }
}
