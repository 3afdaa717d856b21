// Exact statistics of a column's valid values.
import { joined } from '../../lists';
import type { NumberSummary, Profile } from './profile';

export type Tallied = Pick<Profile, 'distinct' | 'unique' | 'numbers' | 'top'>;

const TOP_VALUES = 20;
const BINS = 24;
const MOST_TEXTS = 100_000;

/** Keeps the most frequent values; of equals, those offered first. */
function offer<T>(top: { value: T; count: number }[], value: T, count: number): void {
  if (top.length === TOP_VALUES && count <= top[TOP_VALUES - 1]!.count) return;
  const place = top.findIndex((entry) => entry.count < count);
  top.splice(place < 0 ? top.length : place, 0, { value, count });
  top.length = Math.min(top.length, TOP_VALUES);
}

export class TextTally {
  private readonly counts = new Map<string, number>();
  private overflowed = false;

  add(text: string, count: number): void {
    const before = this.counts.get(text);
    if (before === undefined && this.counts.size === MOST_TEXTS) this.overflowed = true;
    else this.counts.set(text, (before ?? 0) + count);
  }

  finish(): Tallied {
    const top: Profile['top'] = [];
    let unique = 0;
    for (const [text, count] of this.counts) {
      offer(top, text, count);
      if (count === 1) unique++;
    }
    return this.overflowed ? { top } : { top, distinct: this.counts.size, unique };
  }
}

function summarise(sorted: Float64Array): NumberSummary {
  const { length } = sorted;
  const [min, max] = [sorted[0]!, sorted[length - 1]!];
  const binEach = max - min < BINS && sorted.every(Number.isInteger);
  const bins = new Array<number>(binEach || min === max ? max - min + 1 : BINS).fill(0);
  // Halved, so that the span of the largest doubles does not overflow.
  const span = max / 2 - min / 2 || 1;
  let sum = 0;
  for (let at = 0; at < length; at++) {
    const value = sorted[at]!;
    sum += value;
    bins[binEach ? value - min : Math.min(bins.length - 1, Math.floor(((value / 2 - min / 2) / span) * BINS))]!++;
  }
  return { min, max, mean: sum / length, median: sorted[(length - 1) >> 1]! / 2 + sorted[length >> 1]! / 2, bins };
}

export class NumberTally {
  private readonly blocks: Float64Array[] = [];

  add(values: Float64Array): void {
    this.blocks.push(values);
  }

  finish(): Tallied {
    const sorted = joined(this.blocks).sort();
    const top: Profile['top'] = [];
    let [distinct, unique] = [0, 0];
    for (let start = 0, end = 0; start < sorted.length; start = end, distinct++) {
      do end++;
      while (end < sorted.length && sorted[end] === sorted[start]);
      offer(top, sorted[start]!, end - start);
      if (end - start === 1) unique++;
    }
    const finite = sorted.subarray(sorted.lastIndexOf(-Infinity) + 1, sorted.indexOf(Infinity) >>> 0);
    return { top, distinct, unique, ...(finite.length > 0 && { numbers: summarise(finite) }) };
  }
}
