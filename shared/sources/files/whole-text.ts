import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { asBuffer } from '../../as-buffer';
import { Utf8Converter } from '../../dataset/text/encoding';
import { InputError, quote } from '../../problem';

const BLOCK_BYTES = 1024 ** 2;

function* blocksOf(bytes: Buffer): Generator<Buffer> {
  for (let start = 0; start < bytes.length; start += BLOCK_BYTES) yield bytes.subarray(start, start + BLOCK_BYTES);
}

/**
 * UTF-8 or UTF-16 text as UTF-8 with no byte-order mark. A few names are too little to tell a code page by, and a
 * misread level would silently match nothing, so other bytes are left for `checkUnicode` to refuse.
 */
export async function toUtf8(bytes: Uint8Array): Promise<Buffer> {
  const converter = new Utf8Converter();
  const converted = await buffer(converter.convert(Readable.from(blocksOf(asBuffer(bytes)))));
  return (converter.encoding ?? 'UTF-8').startsWith('UTF') ? converted : asBuffer(bytes);
}

/** Refuses a decoded line that held bytes of a code page. */
export function checkUnicode(line: string, number: number): void {
  if (!line.includes('\uFFFD')) return;
  throw new InputError({
    place: `line ${number}`,
    cause: `${quote(line)} is not in UTF-8, so its letters are in doubt.`,
    remedy: 'Save the file as UTF-8.',
  });
}
