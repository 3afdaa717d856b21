import murmurhash from 'murmurhash';

const SEED = 0x9747b28c;

/** Hivemall's hash of a feature's name, from 1 to `buckets`. */
export function mhash(name: string, buckets = 2 ** 24): number {
  const signed = murmurhash.v3(name, SEED) | 0;
  return (((signed % buckets) + buckets) % buckets) + 1;
}
