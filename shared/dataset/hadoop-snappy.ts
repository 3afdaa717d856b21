/**
 * Whether a file starts like the `.snappy` text parts of Hive and Spark. They have no magic number, but a block gives
 * its unpacked length twice: in four bytes, and after its packed length as a varint.
 */
export function isHadoopSnappy(start: Uint8Array): boolean {
  if (start.length < 12 || start[0] !== 0 || start[4] !== 0) return false;
  const unpacked = (start[1]! << 16) | (start[2]! << 8) | start[3]!;
  let repeated = 0;
  for (const [place, byte] of start.subarray(8, 12).entries()) {
    repeated |= (byte & 0x7f) << (7 * place);
    if (byte < 0x80) break;
  }
  return unpacked > 0 && repeated === unpacked;
}

export const SNAPPY_TEXT = {
  cause: "This is text in Hadoop's Snappy compression, which Modelport does not unpack.",
  remedy: 'Export it as Parquet or without compression, or unpack it with "hadoop fs -text".',
};
