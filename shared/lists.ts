export function range(length: number): number[] {
  return Array.from({ length }, (_, index) => index);
}

/** Added from the left, which decides the last bit. */
export function total(values: Iterable<number>): number {
  let sum = 0;
  for (const value of values) sum += value;
  return sum;
}

export function joined(blocks: readonly Float64Array[]): Float64Array {
  const all = new Float64Array(total(blocks.map(({ length }) => length)));
  let filled = 0;
  for (const block of blocks) {
    all.set(block, filled);
    filled += block.length;
  }
  return all;
}
