const counts = new Intl.NumberFormat('en');
const sixDigits = new Intl.NumberFormat('en', { maximumSignificantDigits: 6 });
const short = new Intl.NumberFormat('en', { maximumSignificantDigits: 4, notation: 'compact' });
const percents = new Intl.NumberFormat('en', { style: 'percent', minimumFractionDigits: 1 });

export function formatPercent(ratio: number): string {
  return percents.format(ratio);
}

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

/** Four significant digits, for where space is short: "12.35K". */
export function formatShort(value: number): string {
  return Math.abs(value) < 1e4 ? String(Number(value.toPrecision(4))) : short.format(value);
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

/** Writes numbers of about this size with one count of decimals, so that they line up in a column. */
export function fixedFormat(size: number): (value: number) => string {
  const decimals = Math.max(0, Math.min(10, 5 - Math.floor(Math.log10(size || 1))));
  return new Intl.NumberFormat('en', { minimumFractionDigits: decimals, maximumFractionDigits: decimals }).format;
}

/** "2,000 rows", or "first 100 rows" where a row limit leaves some out. */
export function describeRows(rows: number, cut: boolean | undefined): string {
  return `${cut ? 'first ' : ''}${countOf(rows, 'row')}`;
}

/** With its sign, to four decimals or, for a large number, to about five digits. */
export function formatSigned(value: number, size = Math.abs(value)): string {
  return `${value < 0 ? '−' : value > 0 ? '+' : ''}${formatFigure(Math.abs(value), size)}`;
}

/** Numbers of one `size` get the same decimals, so that they line up. */
export function formatFigure(value: number, size = Math.abs(value)): string {
  const power = Math.floor(Math.log10(size || 1));
  const decimals = Math.min(12, power < -2 ? 2 - power : Math.max(0, Math.min(4, 4 - power)));
  return value
    .toLocaleString('en', { minimumFractionDigits: decimals, maximumFractionDigits: decimals })
    .replace('-', '−');
}
