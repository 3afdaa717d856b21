// A line is a label, an optional `qid:N` and `index:value` pairs. `#` starts a comment.
import { asBuffer } from '../../as-buffer';
import { InputError, quote } from '../../problem';
import { batchOf } from '../cells/batch';
import { cellsOfTexts } from '../cells/cells';
import type { Batch, Cells } from '../dataset';
import { readNumber } from '../numbers/parse-bytes';
import { COLON, CR, END_OF_FILE, HASH, LF, SPACE, TAB, POINT } from '../text/ascii';
import { placeIn } from '../text/chunks';
import type { Chunk, RecordSyntax } from '../text/chunks';
import { SparseRows } from '../vectors/sparse-rows';

const isGap = (byte: number | undefined): boolean => byte === SPACE || byte === TAB || byte === END_OF_FILE;
const endsRow = (byte: number | undefined): boolean => byte === LF || byte === CR || byte === HASH;
const endsToken = (byte: number | undefined): boolean => isGap(byte) || endsRow(byte);

function afterGap(bytes: Uint8Array, start: number): number {
  let at = start;
  while (isGap(bytes[at])) at++;
  return at;
}

export const LIBSVM_SYNTAX: RecordSyntax = { isBlank: (bytes, start) => endsRow(bytes[afterGap(bytes, start)]) };

export class LibsvmRows {
  readonly labels: (string | null)[] = [];
  readonly vectors: SparseRows;
  private readonly bytes: Buffer;
  /** Where each row's pairs start and end. */
  private readonly spans: number[] = [];
  private readonly value = new Float64Array(1);

  constructor(private readonly chunk: Chunk) {
    const bytes = (this.bytes = asBuffer(chunk.bytes));
    this.vectors = new SparseRows(chunk.rows);
    for (let at = 0; at < bytes.length; at++) {
      at = afterGap(bytes, at);
      if (!endsRow(bytes[at])) at = this.readRow(at);
      while (bytes[at] !== LF && bytes[at] !== CR) at++;
    }
  }

  pairTexts(): string[] {
    return this.labels.map((_, row) =>
      this.bytes.toString('utf8', this.spans[2 * row], this.spans[2 * row + 1]).trim(),
    );
  }

  private tokenAt(start: number): { text: string; end: number } {
    let end = start;
    while (!endsToken(this.bytes[end])) end++;
    return { text: this.bytes.toString('utf8', start, end), end };
  }

  private readRow(start: number): number {
    const { bytes } = this;
    const row = this.labels.length;
    const label = this.tokenAt(start);
    // This could be a pair or the "label:weight" that XGBoost once read, so it is not guessed.
    const isPair = /^(\d+|qid):/.test(label.text);
    if (isPair) this.refuse(start, `The row starts with ${quote(label.text)} in place of a label.`);
    this.labels.push(label.text);
    let at = afterGap(bytes, label.end);
    this.spans.push(at);
    while (!endsRow(bytes[at])) at = afterGap(bytes, this.readPair(row, at));
    this.spans.push(at);
    return at;
  }

  private readPair(row: number, start: number): number {
    const { bytes, value } = this;
    let at = start;
    let index = 0;
    for (; (bytes[at]! - 0x30) >>> 0 < 10; at++) index = index * 10 + bytes[at]! - 0x30;
    if (at === start || bytes[at] !== COLON) {
      const { text, end } = this.tokenAt(start);
      return /^qid:\d+$/.test(text) ? end : this.refuse(start, `${quote(text)} is not an index:value pair.`);
    }
    const after = readNumber(bytes, at + 1, POINT, value, 0);
    if (endsToken(bytes[after]) && !Number.isNaN(value[0])) {
      this.vectors.add(row, index, value[0]!);
      return after;
    }
    const { text, end } = this.tokenAt(at + 1);
    if (text === '') this.refuse(start, `Index ${index} has no value.`);
    this.vectors.add(row, index, NaN, /^nan$/i.test(text) ? undefined : text);
    return end;
  }

  private refuse(position: number, cause: string): never {
    const remedy = 'Write each LibSVM row as a label and then pairs, as in "1 3:0.5 7:2".';
    throw new InputError({ file: this.chunk.file, place: placeIn(this.chunk, position), cause, remedy });
  }
}

/** Column 0 is the label, and column 1 the features. */
export function libsvmBatch(chunk: Chunk): Batch {
  const rows = new LibsvmRows(chunk);
  const cells = (column: number): Cells => cellsOfTexts(column === 0 ? rows.labels : rows.pairTexts());
  return batchOf(chunk.start, chunk.rows, cells, () => rows.vectors);
}
