import type { Profile } from '../../shared/session/views';

export function statisticsOf({ numbers, distinct, unique }: Profile): [label: string, value: number][] {
  const { min, median, mean, max } = numbers ?? {};
  const all = {
    Minimum: min,
    Median: median,
    Mean: mean,
    Maximum: max,
    Distinct: distinct,
    'Unique (seen once)': unique,
  };
  return Object.entries(all).filter((entry): entry is [string, number] => entry[1] !== undefined);
}

/** A spreadsheet must take it for one cell, and for no formula. */
function asCell(value: unknown): string {
  const text = String(value);
  const inert = /^[=+\-@\t\r]/.test(text) && Number.isNaN(Number(text)) ? `'${text}` : text;
  return /["\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** Two columns with a tab between, and every digit. */
export function statisticsText(name: string, profile: Profile, cut = false): string {
  const { valid, missing, invalid, numbers, top } = profile;
  const counts = {
    Column: name,
    [cut ? 'First rows' : 'Rows']: valid + missing + invalid,
    Valid: valid,
    Missing: missing,
    Invalid: invalid,
  };
  const levels = numbers ? [] : [[], ['Value', 'Rows'], ...top.map(({ value, count }) => [value, count])];
  return [...Object.entries(counts), ...statisticsOf(profile), ...levels]
    .map((row) => row.map(asCell).join('\t'))
    .join('\n');
}
