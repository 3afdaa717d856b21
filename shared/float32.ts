/**
 * A float32 with no more digits than tell it from its neighbours: 0.1, not 0.10000000149. Any other number is left as
 * it is. Starting from more `digits` is quicker, and rarely gives a longer result.
 */
export function shortest(value: number, digits = 1): number {
  if (Math.fround(value) !== value) return value;
  for (let tried = digits; tried < 9; tried++) {
    const short = Number(value.toPrecision(tried));
    if (Math.fround(short) === value) return short;
  }
  return Number(value.toPrecision(9));
}
