import { MOST_NUMBER_BYTES, printNumber } from '../numbers/print-bytes';

/** Builds UTF-8 text without a string for each piece. */
export class ByteWriter {
  private buffer = Buffer.allocUnsafeSlow(1 << 16);
  private length = 0;

  clear(): void {
    this.length = 0;
  }

  byte(byte: number): void {
    this.reserve(1);
    this.buffer[this.length++] = byte;
  }

  /** For a few bytes, which a loop copies faster than `set`. */
  bytes(bytes: Uint8Array): void {
    for (let at = 0; at < bytes.length; at++) this.byte(bytes[at]!);
  }

  text(text: string): void {
    this.reserve(3 * text.length);
    this.length += this.buffer.write(text, this.length);
  }

  number(value: number): void {
    this.reserve(MOST_NUMBER_BYTES);
    this.length = printNumber(value, this.buffer, this.length);
  }

  /** What was written, in a buffer of its own. */
  written(): Uint8Array {
    const written = Buffer.allocUnsafeSlow(this.length);
    this.buffer.copy(written, 0, 0, this.length);
    return written;
  }

  private reserve(more: number): void {
    if (this.length + more <= this.buffer.length) return;
    const larger = Buffer.allocUnsafeSlow(2 * this.length + more);
    this.buffer.copy(larger, 0, 0, this.length);
    this.buffer = larger;
  }
}
