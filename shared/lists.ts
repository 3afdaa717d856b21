export function range(length: number): number[] {
  return Array.from({ length }, (_, index) => index);
}

/** Added from the left, which decides the last bit. */
export function total(values: Iterable<number>): number {
  let sum = 0;
  for (const value of values) sum += value;
  return sum;
}
