import { unzipSync } from 'fflate';

/** The entries that `wanted` accepts. It sees each one's unpacked size before anything is allocated for it. */
export function readZipEntries(
  bytes: Uint8Array,
  wanted: (name: string, size: number) => boolean,
): [string, Uint8Array][] {
  return Object.entries(unzipSync(bytes, { filter: ({ name, originalSize }) => wanted(name, originalSize) }));
}
