/** Rearranges the values so that `position` holds what it would after sorting, with nothing larger before it. */
function select(values: Float64Array, position: number): void {
  let low = 0;
  let high = values.length - 1;
  while (low < high) {
    // At random, so that no order of the rows is slow. The result does not depend on it.
    const pivot = values[low + Math.floor(Math.random() * (high - low + 1))]!;
    let up = low;
    let down = high;
    while (up <= down) {
      while (values[up]! < pivot) up++;
      while (values[down]! > pivot) down--;
      if (up > down) break;
      const held = values[up]!;
      values[up++] = values[down]!;
      values[down--] = held;
    }
    if (position <= down) high = down;
    else if (position >= up) low = up;
    else return;
  }
}

function largestBefore(values: Float64Array, end: number): number {
  let largest = -Infinity;
  for (let at = 0; at < end; at++) if (values[at]! > largest) largest = values[at]!;
  return largest;
}

/** The median of one or more numbers, without sorting them. It changes their order. */
export function medianOf(values: Float64Array): number {
  const middle = values.length >> 1;
  select(values, middle);
  const lower = values.length % 2 ? values[middle]! : largestBefore(values, middle);
  // Which of 0 and -0 lands in the middle is chance.
  return (lower + values[middle]!) / 2 + 0;
}
