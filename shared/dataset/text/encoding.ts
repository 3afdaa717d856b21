// Every text file becomes UTF-8 here, so that the parsers know one encoding.
import { isAscii, isUtf8 } from 'node:buffer';
import type { Encoding } from '../../project/data-options';

/** An encoding is judged by at least this much of the text after its first high byte. */
const EVIDENCE_BYTES = 64 * 1024;

const MARKS: [Encoding, number[]][] = [
  ['UTF-8', [0xef, 0xbb, 0xbf]],
  ['UTF-16LE', [0xff, 0xfe]],
  ['UTF-16BE', [0xfe, 0xff]],
];

/** UTF-16 without a mark shows by the zero half of each digit, delimiter and Latin letter. */
function unmarkedUtf16(bytes: Uint8Array): Encoding | undefined {
  const head = bytes.subarray(0, 2048);
  let [even, odd] = [0, 0];
  head.forEach((byte, index) => {
    if (byte === 0 && index % 2 === 0) even++;
    else if (byte === 0) odd++;
  });
  if (Math.max(even, odd) < head.length / 8 || Math.min(even, odd) > head.length / 64) return undefined;
  return odd > even ? 'UTF-16LE' : 'UTF-16BE';
}

/** Allows for a character that is cut off at the end. */
function isGbk(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('GBK', { fatal: true }).decode(bytes, { stream: true });
    return true;
  } catch {
    return false;
  }
}

/** Reading such a file in a code page would garble every other accent, so its stray bytes are reported instead. */
function isMostlyUtf8(bytes: Uint8Array, last: boolean): boolean {
  const text = new TextDecoder().decode(bytes, { stream: !last });
  const faults = text.match(/\ufffd/g)?.length ?? 0;
  return (text.match(/[^\0-\x7f\ufffd]/g)?.length ?? 0) > 3 * faults;
}

/** Both can be valid GBK: Chinese has its high bytes in runs, and Western text has them singly among letters. */
function legacyEncoding(bytes: Uint8Array): Encoding {
  let [single, inRuns] = [0, 0];
  bytes.forEach((byte, index) => {
    if (byte < 0x80) return;
    if ((bytes[index - 1] ?? 0) >= 0x80 || (bytes[index + 1] ?? 0) >= 0x80) inRuns++;
    else single++;
  });
  return inRuns > 3 * single && isGbk(bytes) ? 'GBK' : 'Windows-1252';
}

/** Converts one file, block by block. While the file is ASCII its encoding stays open. */
export class Utf8Converter {
  private decoder: TextDecoder | undefined;
  private held: Buffer = Buffer.alloc(0);
  private started = false;

  constructor(public encoding?: Encoding) {}

  async *convert(blocks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    for await (const block of blocks) yield this.next(block, false);
    yield this.next(Buffer.alloc(0), true);
  }

  private next(block: Buffer, last: boolean): Buffer {
    let bytes = this.held.length > 0 ? Buffer.concat([this.held, block]) : block;
    this.held = Buffer.alloc(0);
    if (!this.started) bytes = this.dropMark(bytes);
    if (!this.encoding) {
      if (isAscii(bytes)) return bytes;
      const settled = Math.max(0, bytes.length - EVIDENCE_BYTES);
      if (!last && isAscii(bytes.subarray(0, settled))) {
        this.held = bytes.subarray(settled);
        return bytes.subarray(0, settled);
      }
      this.encoding = isUtf8(bytes) || isMostlyUtf8(bytes, last) ? 'UTF-8' : legacyEncoding(bytes);
    }
    if (this.encoding === 'UTF-8') return bytes;
    this.decoder ??= new TextDecoder(this.encoding);
    // Always as a stream: some versions of Node otherwise read Windows-1252 as Latin-1.
    const text = this.decoder.decode(bytes, { stream: true });
    return Buffer.from(last ? text + this.decoder.decode() : text);
  }

  private dropMark(bytes: Buffer): Buffer {
    this.started = true;
    const [marked, mark = []] = MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte)) ?? [];
    this.encoding = marked ?? this.encoding ?? unmarkedUtf16(bytes);
    return bytes.subarray(mark.length);
  }
}
