import { TextDecoder } from 'node:util';
import { InputError, quote } from '../../../problem';

const PIECE_BYTES = 1 << 16;

/** The encodings that the first bytes give away, with or without a byte order mark. */
const SIGNATURES: [bytes: number[], encoding: string][] = [
  [[0xef, 0xbb, 0xbf], 'utf-8'],
  [[0xff, 0xfe, 0, 0], 'utf-32le'],
  [[0, 0, 0xfe, 0xff], 'utf-32be'],
  [[0xff, 0xfe], 'utf-16le'],
  [[0xfe, 0xff], 'utf-16be'],
  [[0x3c, 0], 'utf-16le'],
  [[0, 0x3c], 'utf-16be'],
];

const SAVE_AS_UTF8 = 'Save it as UTF-8, with encoding="UTF-8" in its first line.';

function encodingOf(bytes: Uint8Array): string {
  const marked = SIGNATURES.find(([signature]) => signature.every((byte, index) => bytes[index] === byte));
  if (marked) return marked[1];
  const start = String.fromCharCode(...bytes.subarray(0, 256));
  const declared = /^\s*<\?xml[^>]*?encoding\s*=\s*["']([^"']+)/.exec(start)?.[1] ?? 'utf-8';
  // A declaration that could be read as ASCII is not in UTF-16, whatever it says. .NET writes such files.
  return /^utf-?16/i.test(declared) ? 'utf-8' : declared;
}

/** The first characters, good enough to recognise the markup. */
export function peekText(bytes: Uint8Array): string {
  return Buffer.from(bytes.subarray(0, PIECE_BYTES).filter((byte) => byte > 0 && byte < 0x80)).toString('latin1');
}

function decoderFor(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new InputError({ cause: `Modelport does not read the encoding ${quote(encoding)}.`, remedy: SAVE_AS_UTF8 });
  }
}

function lineOfBadBytes(bytes: Uint8Array, encoding: string, end: number): number {
  const decoder = new TextDecoder(encoding);
  let line = 1;
  for (let start = 0; start < end; start += PIECE_BYTES) {
    const text = decoder.decode(bytes.subarray(start, start + PIECE_BYTES), { stream: true });
    const bad = start + PIECE_BYTES < end ? -1 : text.indexOf('\ufffd');
    line += (bad < 0 ? text : text.slice(0, bad)).split('\n').length - 1;
  }
  return line;
}

/** The text in pieces, so that a large document is never held as one string. */
export function* decodePieces(bytes: Uint8Array): Generator<string> {
  const encoding = encodingOf(bytes);
  const decoder = decoderFor(encoding);
  for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
    const end = start + PIECE_BYTES;
    let text: string;
    try {
      // Always as a stream: some versions of Node otherwise read Windows-1252 as Latin-1.
      text = decoder.decode(bytes.subarray(start, end), { stream: true });
      if (end >= bytes.length) text += decoder.decode();
    } catch {
      throw new InputError({
        place: `line ${lineOfBadBytes(bytes, encoding, end)}`,
        cause: `The file's encoding should be ${encoding.toUpperCase()}, but it holds bytes that are not.`,
        remedy: SAVE_AS_UTF8,
      });
    }
    yield text;
  }
}
