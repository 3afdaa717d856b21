// Hivemall's Base91. Its alphabet has a hyphen where the standard one has none, so other decoders misread it.
const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789!#$%&()*+,-./:;<=>?@[]^_`{|}~';

const VALUES = Int8Array.from({ length: 128 }, (_, code) => ALPHABET.indexOf(String.fromCharCode(code)));

/** Like Hivemall, skips any character outside the alphabet, such as the backslashes of an escaped export. */
export function decodeBase91(text: string): Uint8Array {
  const bytes = new Uint8Array(Math.ceil((text.length * 7) / 8) + 1);
  let length = 0;
  let queue = 0;
  let bits = 0;
  let first = -1;
  for (let index = 0; index < text.length; index++) {
    const value = VALUES[text.charCodeAt(index)] ?? -1;
    if (value < 0) continue;
    if (first < 0) {
      first = value;
      continue;
    }
    const pair = first + value * ALPHABET.length;
    queue |= pair << bits;
    bits += (pair & 8191) > 88 ? 13 : 14;
    for (; bits >= 8; bits -= 8, queue >>>= 8) bytes[length++] = queue;
    first = -1;
  }
  if (first >= 0) bytes[length++] = queue | (first << bits);
  return bytes.subarray(0, length);
}
