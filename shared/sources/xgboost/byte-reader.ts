import { asBuffer } from '../../as-buffer';
import { LIMITS } from '../../limits';
import { cutShort, damaged } from './damage';

/** Walks through bytes. Every size that a file declares is claimed here first, so none can outgrow the file. */
export class ByteReader {
  readonly view: DataView;
  private readonly bytes: Buffer;
  private at = 0;

  constructor(bytes: Uint8Array) {
    this.bytes = asBuffer(bytes);
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  get position(): number {
    return this.at;
  }

  get remaining(): number {
    return this.bytes.length - this.at;
  }

  /** Moves past `count` items of `size` bytes, and returns where they start. */
  claim(count: number, size = 1): number {
    this.expect(count, size);
    const start = this.at;
    this.at += count * size;
    return start;
  }

  /** Checks that there is room for `count` items of at least `size` bytes. */
  expect(count: number, size = 1): void {
    if (!Number.isInteger(count) || count < 0) throw damaged(`a size before byte ${this.at} is ${count}`);
    if (count * size > this.remaining) throw cutShort(this.bytes.length);
  }

  peek(): number | undefined {
    return this.bytes[this.at];
  }

  /** Moves past `text` if it comes next. */
  takes(text: string): boolean {
    if (this.bytes.toString('latin1', this.at, this.at + text.length) !== text) return false;
    this.at += text.length;
    return true;
  }

  text(length: number): string {
    const start = this.claim(length);
    if (length > LIMITS.cellBytes) throw damaged(`the text at byte ${start} is longer than any name`);
    return this.bytes.toString('utf8', start, start + length);
  }
}
