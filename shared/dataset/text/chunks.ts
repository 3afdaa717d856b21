// Cuts a stream of UTF-8 into chunks of whole records, without parsing their cells.
import { LIMITS } from '../../limits';
import { InputError } from '../../problem';
import { afterLineEnd, countLineEnds, CR, LF, QUOTE } from './ascii';

/** Plain data that can be sent to another thread. */
export interface Chunk {
  /** Whole records, the last one with its line end. It has its buffer to itself. */
  bytes: Uint8Array;
  rows: number;
  /** The number of rows before it in the dataset. */
  start: number;
  file: string;
  /** The number of its first line in its file, from 1. */
  firstLine: number;
}

export interface RecordSyntax {
  /** Whether the line at `start` holds no row. */
  isBlank(bytes: Uint8Array, start: number): boolean;
  /** Where a record that has a quote on its first line ends; -1 if a quote is still open when the bytes run out. */
  quotedEnd?(bytes: Uint8Array, start: number): number;
}

export interface Cutting {
  file: string;
  syntax: RecordSyntax;
  /** Lines dropped from the top. */
  skip: number;
  /** Whether the first record comes in a chunk of its own. */
  header: boolean;
  mostRows: number;
  mostRecordBytes?: number;
}

const MOST_CHUNK_BYTES = 4 * 1024 ** 2;

export function placeIn(chunk: Chunk, position: number): string {
  return `line ${chunk.firstLine + countLineEnds(chunk.bytes, 0, position)}`;
}

/** Finds the next place of one byte, and remembers it, so that a byte that never comes is sought only once. */
class Seeker {
  private found = -1;

  constructor(
    private readonly bytes: Buffer,
    private readonly byte: number,
  ) {}

  from(start: number): number {
    if (this.found < start) {
      const found = this.bytes.indexOf(this.byte, start);
      this.found = found < 0 ? this.bytes.length : found;
    }
    return this.found;
  }
}

export class ChunkCutter {
  /** The next chunk is `buffer[begin, scanned)`, and what follows up to `filled` is not yet a whole record. */
  private buffer = Buffer.allocUnsafeSlow(1024);
  private begin = 0;
  private scanned = 0;
  private filled = 0;
  /** How long the unfinished record was at the last attempt. */
  private unfinished = 0;
  private rows = 0;
  private firstLine = 1;
  private line = 1;
  private headerIsNext: boolean;

  constructor(private readonly cutting: Cutting) {
    this.headerIsNext = cutting.header;
  }

  *push(block: Uint8Array): Generator<Chunk> {
    this.append(block);
    const waiting = this.filled - this.scanned;
    const most = this.cutting.mostRecordBytes ?? LIMITS.cellBytes;
    // Trying again only when a record has doubled keeps a huge cell linear.
    if (waiting < 2 * this.unfinished && waiting <= most) return;
    yield* this.scan(false);
    if (this.unfinished <= most) return;
    this.refuse(
      `This row is longer than the limit of ${Math.round(most / 1024 ** 2)} MB, perhaps because a quote is never closed.`,
    );
  }

  *finish(): Generator<Chunk> {
    this.append(Uint8Array.of(LF));
    yield* this.scan(true);
    if (this.unfinished > 0) this.refuse('A quoted cell opens in this row and is never closed.');
    yield* this.flush();
  }

  /** The whole records so far. */
  *flush(): Generator<Chunk> {
    const { rows, firstLine } = this;
    const bytes = Buffer.allocUnsafeSlow(this.scanned - this.begin);
    this.buffer.copy(bytes, 0, this.begin, this.scanned);
    this.startChunk();
    if (rows > 0) yield { bytes, rows, start: 0, file: this.cutting.file, firstLine };
  }

  private startChunk(): void {
    this.begin = this.scanned;
    this.firstLine = this.line;
    this.rows = 0;
  }

  private append(block: Uint8Array): void {
    if (this.filled + block.length > this.buffer.length) {
      const needed = this.filled - this.begin + block.length;
      const roomy = 2 * needed > this.buffer.length ? Buffer.allocUnsafeSlow(2 * needed) : this.buffer;
      this.buffer.copy(roomy, 0, this.begin, this.filled);
      this.buffer = roomy;
      this.scanned -= this.begin;
      this.filled -= this.begin;
      this.begin = 0;
    }
    this.buffer.set(block, this.filled);
    this.filled += block.length;
  }

  private *scan(last: boolean): Generator<Chunk> {
    const { syntax, skip, mostRows } = this.cutting;
    const bytes = this.buffer.subarray(0, this.filled);
    const [lf, cr, quote] = [new Seeker(bytes, LF), new Seeker(bytes, CR), new Seeker(bytes, QUOTE)];
    while (this.scanned < bytes.length) {
      const start = this.scanned;
      const skipped = this.line <= skip;
      const lineEnd = Math.min(lf.from(start), cr.from(start));
      const end =
        syntax.quotedEnd && !skipped && quote.from(start) < lineEnd ? syntax.quotedEnd(bytes, start) : lineEnd;
      // A CR in the last place may be half of a CRLF.
      if (end < 0 || end >= bytes.length - (last || bytes[end] === LF ? 0 : 1)) break;
      this.line += 1 + countLineEnds(bytes, lineEnd, end);
      this.scanned = afterLineEnd(bytes, end);
      if (skipped) this.startChunk();
      else if (!syntax.isBlank(bytes, start)) this.rows++;
      if (this.rows === (this.headerIsNext ? 1 : mostRows) || this.scanned - this.begin >= MOST_CHUNK_BYTES) {
        this.headerIsNext &&= this.rows === 0;
        yield* this.flush();
      }
    }
    this.unfinished = this.filled - this.scanned;
  }

  private refuse(cause: string): never {
    const { file, syntax } = this.cutting;
    const place = `line ${this.line}`;
    if (!syntax.quotedEnd) throw new InputError({ file, place, cause, remedy: 'Shorten the row.' });
    const remedy =
      'Correct the row or, if quotes are ordinary characters here, set the reading option "quoting" to "none".';
    throw new InputError({ file, place, cause, remedy, need: { kind: 'reading', option: 'quoting' } });
  }
}
