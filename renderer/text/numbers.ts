const counts = new Intl.NumberFormat('en');
const sixDigits = new Intl.NumberFormat('en', { maximumSignificantDigits: 6 });

export function formatCount(count: number): string {
  return counts.format(count);
}

/** "1 row", "1,200 rows". */
export function countOf(count: number, noun: string, plural = `${noun}s`): string {
  return `${formatCount(count)} ${count === 1 ? noun : plural}`;
}

/** Six significant digits, but never fewer than a whole number has. */
export function formatNumber(value: number): string {
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e15)) return value.toExponential(2);
  return size >= 1e5 ? counts.format(Math.round(value)) : sixDigits.format(value);
}

/** Never 0% for something, and never 100% for less than everything. */
export function formatShare(part: number, whole: number): string {
  if (part === 0 || part === whole) return part ? '100%' : '0%';
  const percent = (100 * part) / whole;
  return percent < 0.1 ? '<0.1%' : percent > 99.9 ? '>99.9%' : `${percent.toFixed(1)}%`;
}

export function formatBytes(bytes: number): string {
  if (bytes < 1000) return countOf(bytes, 'byte');
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(0)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}
