// Rows that are scored like any other, though they are probably not data.
import type { Batch } from '../dataset';

const TOTAL = /^(?:(?:grand |sub)?totals?|sum|summe|gesamt|totale?|totaal|合计|总计|итого):?$/i;

/** Looks at the last row of a batch, which is where a spreadsheet leaves its totals and its emptied cells. */
export function lastRowWarning(batch: Batch, width: number, placeOf: (row: number) => string): string | undefined {
  const last = batch.length - 1;
  if (last < 1) return undefined;
  for (let column = 0; column < width; column++) {
    const cells = batch.cells(column);
    const text = cells.text(last)?.trim();
    if (!text) continue;
    if (!TOTAL.test(text)) return undefined;
    const { codes } = cells.coded();
    const isLevel = codes.indexOf(codes[last]!) < last;
    return isLevel ? undefined : `A row that looks like totals is scored like any other. See ${placeOf(last)}.`;
  }
  return `A row of empty cells is read as a row in which every value is missing. See ${placeOf(last)}.`;
}

/** Adds a batch's warnings to its dataset's. Of those that open with the same sentence, the first is enough. */
export function keepWarnings(kept: string[], found: readonly string[] = []): void {
  for (const warning of found) {
    const opening = warning.slice(0, warning.indexOf('. '));
    if (!kept.some((earlier) => earlier.startsWith(opening))) kept.push(warning);
  }
}
