// Reads a zip archive in memory, for models and for workbooks. Nothing is extracted, so a name is only a name.
import { fromBufferPromise, getFileNameLowLevel } from 'yauzl';
import type { Entry, ZipFile } from 'yauzl';
import { asBuffer } from './as-buffer';
import { LIMITS } from './limits';
import { InputError } from './problem';

export interface ZipEntry {
  /** With `/` between folders. */
  name: string;
  /** Unpacked. Reading never gives more. */
  size: number;
  /** Throws, at the latest after the last piece, if the bytes are not those that were packed. */
  pieces(): AsyncGenerator<Buffer>;
}

const END_RECORD = { signature: 'PK\x05\x06', bytes: 22, commentLengthAt: 20 };

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  for (let bit = 0; bit < 8; bit++) byte = (byte >>> 1) ^ (byte & 1 ? 0xedb88320 : 0);
  return byte;
});

/** Node has had its own only since 20.15. */
function crc32(bytes: Uint8Array, before: number): number {
  let crc = ~before;
  for (let at = 0; at < bytes.length; at++) crc = (crc >>> 8) ^ CRC_TABLE[(crc ^ bytes[at]!) & 0xff]!;
  return ~crc >>> 0;
}

/** bsdtar pads a zip that it writes to a pipe, and yauzl allows nothing after the end. */
function withoutPadding(zip: Buffer): Buffer {
  const start = zip.lastIndexOf(END_RECORD.signature);
  if (start < 0 || start + END_RECORD.bytes > zip.length) return zip;
  return zip.subarray(0, start + END_RECORD.bytes + zip.readUInt16LE(start + END_RECORD.commentLengthAt));
}

function entryOf(zip: ZipFile, entry: Entry): ZipEntry {
  const name = getFileNameLowLevel(entry.generalPurposeBitFlag, entry.fileNameRaw, entry.extraFields, false);
  async function* pieces(): AsyncGenerator<Buffer> {
    let checksum = 0;
    for await (const piece of (await zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
      checksum = crc32(piece, checksum);
      yield piece;
    }
    // yauzl checks only the size, and a changed byte in a weight or a cell would be a wrong prediction.
    if (checksum !== entry.crc32) throw new Error(`the checksum of ${name} is wrong`);
  }
  return { name, size: entry.uncompressedSize, pieces };
}

/** Lists the entries, and unpacks none. Damage is a plain Error, for the caller to put in its own words. */
export async function listZip(bytes: Uint8Array): Promise<ZipEntry[]> {
  const zip = await fromBufferPromise(withoutPadding(asBuffer(bytes)), { decodeStrings: false });
  if (zip.entryCount > LIMITS.archiveEntries) {
    throw new InputError({
      cause: "This zip archive has over 100,000 files, which is past Modelport's limit.",
      remedy: 'Unpack it, and choose only the model or the dataset in it.',
    });
  }
  const entries: ZipEntry[] = [];
  for await (const entry of zip.eachEntry()) entries.push(entryOf(zip, entry));
  return entries;
}
