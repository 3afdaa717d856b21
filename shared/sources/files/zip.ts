import { unzipSync } from 'fflate';

import { asBuffer } from '../../as-buffer';

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  for (let bit = 0; bit < 8; bit++) byte = (byte >>> 1) ^ (byte & 1 ? 0xedb88320 : 0);
  return byte;
});

function crc32(bytes: Uint8Array): number {
  const crc = bytes.reduce((sum, byte) => (sum >>> 8) ^ CRC_TABLE[(sum ^ byte) & 0xff]!, -1);
  return ~crc >>> 0;
}

/** The checksums in the archive's directory. Its records start with a signature, and have the checksum at byte 16. */
function declaredChecksums(bytes: Uint8Array): Set<number> {
  const zip = asBuffer(bytes);
  const checksums = new Set<number>();
  for (let at = zip.indexOf('PK\x01\x02'); at >= 0 && at + 20 <= zip.length; at = zip.indexOf('PK\x01\x02', at + 4)) {
    checksums.add(zip.readUInt32LE(at + 16));
  }
  return checksums;
}

/** The entries that `wanted` accepts. It sees each one's unpacked size before anything is allocated for it. */
export function readZipEntries(
  bytes: Uint8Array,
  wanted: (name: string, size: number) => boolean,
): [string, Uint8Array][] {
  const entries = Object.entries(unzipSync(bytes, { filter: ({ name, originalSize }) => wanted(name, originalSize) }));
  // fflate checks no checksum, and a changed byte in a weight would be a wrong prediction.
  const checksums = declaredChecksums(bytes);
  const changed = entries.find(([, data]) => !checksums.has(crc32(data)));
  if (changed) throw new Error(`the checksum of ${changed[0]} is wrong`);
  return entries;
}
